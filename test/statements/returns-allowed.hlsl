// -Wno-return-type lets a function fall off its end.
// args: -Wno-return-type
StructuredBuffer<int> In; // data: 1
RWStructuredBuffer<int> Out;

int partial(int n) { if (n) return 5; }

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = partial(In[0]); // expect: 5
}
