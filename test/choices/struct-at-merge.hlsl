// A struct from a chosen buffer goes through merges and loops like any other.
struct Pair { int first, second; };
StructuredBuffer<int> In; // data: 0 1 2
StructuredBuffer<Pair> A; // data: 1 2 3 4
StructuredBuffer<Pair> B; // data: 5 6 7 8
RWStructuredBuffer<Pair> Out;

[numthreads(1, 1, 1)]
void main()
{
    StructuredBuffer<Pair> from = In[0] ? A : B;
    Pair pair = from[0];
    [branch] if (In[1])
        pair.second = 9;
    Out[0] = pair;                       // expect: 5 9
    Out[1] = In[1] ? from[1] : A[0];     // expect: 7 8
    for (int i = 0; i < In[2]; i++) {
        pair = from[i];
        from = A;
    }
    Out[2] = pair;                       // expect: 3 4
    uint count, stride;
    from.GetDimensions(count, stride);
    Out[3] = (Pair)(count * stride);     // expect: 16 16
}
