// -Zi names the file, holds its text and gives each instruction its line.
// args: -Zi
StructuredBuffer<int> In; // data: 4
RWStructuredBuffer<int> Out;

[numthreads(1, 1, 1)]
void main()
{
    int square = In[0] * In[0];
    Out[0] = square + 1; // expect: 17
}
// check: OpString
// check-next: OpSource HLSL 660
// check-next: OpLine ... 9
// check-next: OpIMul
// check-next: OpLine ... 10
// check-next: OpIAdd
