// A struct may point to its own type, and may hold an array of pointers.
// args: -fspv-target-env=vulkan1.2
// data Second: u64 0 i32 30 0
// data First: u64 &Second i32 12 0
struct Node;
typedef vk::BufferPointer<Node> Link;
struct Node { Link next; int value; };
struct Trail { Link steps[2]; uint count; };
StructuredBuffer<uint64_t> Start; // data: &First
RWStructuredBuffer<int> Out;

Trail empty_trail()
{
    Trail trail;
    trail.count = 0;
    return trail;
}

[numthreads(1, 1, 1)]
void main()
{
    Trail trail = empty_trail();
    int sum = 0;
    for (Link at = Link(Start[0]); (uint64_t)at != 0; at = at.Get().next) {
        trail.steps[trail.count++] = at;
        sum += at.Get().value;
    }
    Out[0] = sum;                        // expect: 42
    Out[1] = trail.steps[1].Get().value; // expect: 30
}
