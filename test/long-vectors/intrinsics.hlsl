// Intrinsics that work on each component take long vectors, and so do dot, any and all.
// args: -T cs_6_9
typedef vector<float, 5> float5;
typedef vector<uint, 5> uint5;
StructuredBuffer<float5> In; // data: -1.5 0.25 1 4 9
RWStructuredBuffer<float5> Out;

[numthreads(1, 1, 1)]
void main()
{
    float5 x = In[0], whole, sine, cosine;
    Out[0] = sqrt(max(x, 0));                 // expect: ~ 0 0.5 1 2 3
    Out[1] = clamp(x, x[1], 2) + saturate(x); // expect: 0.25 0.5 2 3 3
    Out[2] = lerp(x, 1, 0.5) * sign(x);       // expect: 0.25 0.625 1 2.5 5
    Out[3] = modf(x, whole);                  // expect: -0.5 0.25 0 0 0
    Out[4] = mad(whole, 2, isfinite(x));      // expect: -1 1 3 9 19
    sincos(x, sine, cosine);
    Out[5] = sine * sine + cosine * cosine;   // expect: ~ 1*5
    Out[6] = f16tof32(f32tof16(x));           // expect: -1.5 0.25 1 4 9
    Out[7] = asfloat(asuint(x) ^ 0x80000000); // expect: 1.5 -0.25 -1 -4 -9
    uint5 n = abs(x), low, high;
    Out[8] = countbits(n) + firstbithigh((vector<uint64_t, 5>)(n + 1) << 32); // expect: 34 32 34 35 37
    asuint((vector<double, 5>)x, low, high);
    Out[9] = (float5)asdouble(low, high);     // expect: -1.5 0.25 1 4 9
    Out[10] = float5(dot(x, x), dot(n, 2), any(x > 8), all(x > 0), all(x)); // expect: 100.3125 30 1 0 1
    float5 known = {1, 4, 9, 16, 25};
    known[0] = 36;
    Out[11] = sqrt(known) + dot(known, 1);    // expect: 96 92 93 94 95
}
