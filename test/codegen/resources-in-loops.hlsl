// Buffers that swap at each step of a loop are told apart at run time.
StructuredBuffer<int> In; // data: 3
RWStructuredBuffer<int> A; // data: 1
RWStructuredBuffer<int> B; // data: 0
// expect A: 4
// expect B: 8

[numthreads(1, 1, 1)]
void main()
{
    RWStructuredBuffer<int> from = A, to = B;
    for (int i = 0; i < In[0]; i++) {
        to[0] = from[0] * 2;
        RWStructuredBuffer<int> last = from;
        from = to;
        to = last;
    }
}
