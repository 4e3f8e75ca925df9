// A struct may be named before it is defined, so that it can point to its own kind.
// args: -fspv-target-env=vulkan1.2
typedef struct Node NodeAlias;
typedef vk::BufferPointer<NodeAlias> Link;
struct Node { Link next; int value; };

StructuredBuffer<Link> In; // data: &First
// data First: u64 &Second i32 1 0
// data Second: u64 &First i32 2 0
RWStructuredBuffer<int> Out;

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = In[0].Get().next.Get().value; // expect: 2
}
