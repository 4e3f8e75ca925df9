// The device computes mad even for known floats, so that it agrees with every other call.
// check: NoContraction
RWStructuredBuffer<float> Out;

[numthreads(1, 1, 1)]
void main()
{
    float x = 0.5;
    Out[0] = mad(x, 4, 1); // expect: 3
}
