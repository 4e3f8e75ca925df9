// The device and the compile-time evaluator agree on the elementary functions.
// args(device): -DX=In[0] -DY=In[1]
// args(folded): -DX=0.5f -DY=-2.5f
// check-not(folded): OpExtInst
StructuredBuffer<float> In; // data: 0.5 -2.5
RWStructuredBuffer<float4> Out;

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = float4(sin(X), cos(X), tan(X), sin(Y * 9));            // expect: ~0.001 0.479426 0.877583 0.546302 0.487175
    Out[1] = float4(asin(X), acos(-X), atan(Y), atan2(-X, Y));      // expect: ~0.001 0.523599 2.094395 -1.190290 -2.944197
    Out[2] = float4(sinh(X), cosh(Y), tanh(Y), sinh(Y));            // expect: ~0.001 0.521095 6.132289 -0.986614 -6.050204
    Out[3] = float4(exp(Y), exp2(Y), pow(X, Y), ldexp(Y, X));       // expect: ~ 0.082085 0.176777 5.656854 -3.535534
    Out[4] = float4(log(X), log2(-Y), log10(-Y), rcp(Y));           // expect: ~ -0.693147 1.321928 0.397940 -0.4
    Out[5] = float4(sqrt(X), rsqrt(X), degrees(X), radians(Y));     // expect: ~ 0.707107 1.414214 28.64789 -0.043633
    Out[6] = float4(floor(Y), ceil(Y), trunc(Y), frac(Y));          // expect: -3 -2 -2 0.5
    Out[7] = float4(round(Y), round(X), round(X + 1), fmod(Y, 2));  // expect: -2 0 2 -0.5
    Out[8] = float4(saturate(Y), saturate(-Y), step(X, X), step(X, Y)); // expect: 0 1 1 0
    Out[9] = float4(lerp(Y, X, X), smoothstep(0, 2, X), mad(X, Y, 1), sign(Y)); // expect: -1 0.15625 -0.25 -1
    Out[10] = float4(min(X, Y), max(X, Y), clamp(Y, -1, 1), abs(Y)); // expect: -2.5 0.5 -1 2.5
}
