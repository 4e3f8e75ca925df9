// An assignment to a bit-field gives what the field then holds, also through a swizzle.
struct Narrow { int two : 2; };
StructuredBuffer<int> In; // data: 7
RWStructuredBuffer<int> Out;

[numthreads(1, 1, 1)]
void main()
{
    Narrow narrow = {1};
    Out[0] = ++narrow.two.x;        // expect: -2
    Out[1] = narrow.two.r = In[0];  // expect: -1
}
