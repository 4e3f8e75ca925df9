// Before HLSL 2021, a loop's variable outlives the loop.
// args: -HV 2018
RWStructuredBuffer<int> Out;

[numthreads(1, 1, 1)]
void main()
{
    for (int i = 0; i < 3; i++) {}
    Out[0] = i; // expect: 3
    for (int i = 0; i < 5; i++) {} // warning: 'i' hides an earlier variable
    Out[1] = i; // expect: 5
}
