// Constant arguments for which a device may give anything fold to the results of IEEE 754.
RWStructuredBuffer<float4> Out;

[numthreads(1, 1, 1)]
void main()
{
    const float inf = asfloat(0x7f800000), nan = asfloat(0x7fc00000);
    Out[0] = atan2(float4(0, 0, inf, 1), float4(0, -0.0, inf, 0)); // expect: ~ 0 3.14159 0.785398 1.570796
    Out[1] = pow(float4(0, 0, -8, inf), float4(0, -1, 0.5, -1));   // expect: 1 inf nan 0
    Out[2] = log2(float4(0, -1, inf, 8));                          // expect: -inf nan inf 3
    Out[3] = exp(float4(-inf, 1000, 5000, nan));                   // expect: 0 inf inf nan
    Out[4] = rsqrt(float4(0, -1, inf, 4));                         // expect: inf nan 0 0.5
    Out[5] = smoothstep(1.0, 1.0, float4(0, 1, 2, inf));           // expect: 0 0 1 1
    Out[6] = saturate(float4(nan, inf, -inf, 0.5));                // expect: 0 1 0 0.5
    Out[7] = float4(asin(2.0), tanh(inf), fmod(1.0, 0.0), floor(inf)); // expect: nan 1 nan inf
    Out[8] = sin(float4(10000, 43758, -500000, nan));              // expect: ~ -0.305614 0.947099 -0.177831 nan
}
// check-not: OpExtInst
// check-not: OpFRem
