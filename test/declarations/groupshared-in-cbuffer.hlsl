// Inside a cbuffer, groupshared has no effect.
// check-not: Workgroup
RWStructuredBuffer<int> Out;
cbuffer Constants { int a; groupshared int b; };
// data Constants: 3 4

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = a * b; // expect: 12
}
