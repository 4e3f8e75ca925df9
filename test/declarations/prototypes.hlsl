// Declarations of one function pool their attributes and default arguments.
RWStructuredBuffer<int> Out;

int seed() { return 5; }
int scale(int n, int by = seed());
int scale(int n = 3, int by);
int scale(int n, int by) { return n * by; }

[numthreads(2, 1, 1)] void main(uint index);
[RootSignature("")] void main(uint index : SV_GroupIndex)
{
    int later(int);
    Out[index] = scale() + later(index); // expect: 15 115
}

int later(int n) { return n * 100; }
