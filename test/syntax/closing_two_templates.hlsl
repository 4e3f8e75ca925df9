// `>>` closes two templates at once.
RWStructuredBuffer<vector<int, 2>> Out;

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = vector<int, 8 >> 2>(16 >> 1, 3); // expect: 8 3
}
