// An offset must be constant, which unrolling may make it.
// args(unrolled): -DLOOP=unroll
// args(rolled): -DLOOP=loop
Texture2D<float> Map; // data(unrolled): size=3x1 format=r32f 1 2 4
SamplerState Nearest;
RWStructuredBuffer<float> Out;

[numthreads(1, 1, 1)]
void main()
{
    float sum = 0;
    [LOOP] for (int i = -1; i <= 1; i++)
        sum += Map.SampleLevel(Nearest, 0.5, 0, int2(i, 0)); // error(rolled): must be known when compiling
    (void)Map.SampleLevel(Nearest, 0.5, 0, int2(sum, 0)); // unused, so any offset will do
    Out[0] = sum; // expect(unrolled): 7
}
