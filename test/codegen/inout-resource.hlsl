// An inout resource is copied out even if the callee never assigns it.
RWStructuredBuffer<int> A; // data: 1
RWStructuredBuffer<int> B; // data: 2
RWStructuredBuffer<int2> Out;
static RWStructuredBuffer<int> current = B;

void by_static(inout RWStructuredBuffer<int> kept) { current = A; }
void by_alias(out RWStructuredBuffer<int> first, inout RWStructuredBuffer<int> kept) { first = A; }

[numthreads(1, 1, 1)]
void main()
{
    RWStructuredBuffer<int> local = B;
    by_static(current);
    by_alias(local, local);
    by_static(A);
    current = local;
    by_static(current);
    Out[0] = int2(current[0], local[0]); // expect: 2 2
}
