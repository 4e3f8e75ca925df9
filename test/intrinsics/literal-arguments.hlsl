// A call on literals that are chosen at run time adapts to what it meets, as a literal does.
// args: -enable-16bit-types
StructuredBuffer<int> In; // data: 1
RWStructuredBuffer<float4> Out;

[numthreads(1, 1, 1)]
void main()
{
    bool c = In[0];
    half h = 3;
    Out[0].x = h * saturate(c ? 1.5 : 0.5);                    // expect: 3
    Out[0].y = sizeof(h * saturate(c ? 1.0 : 0.5));            // expect: 2
    Out[0].z = sizeof(h * sqrt(c ? 1 : 2));                    // expect: 4
    Out[0].w = sizeof((int16_t)c * abs(c ? 1 : -2));           // expect: 2
    double d = max(c ? 16777217.0 : 0.0, 1);
    Out[1].x = d - 16777216;                                   // expect: 1
    Out[1].y = d * cos(c ? 0.0 : 1.0) > 16000000;              // expect: 1
    uint u = min(c ? -3 : 2, 1) + 4;
    int64_t wide = abs(c ? -5000000000 : 1);
    Out[1].zw = float2(u, wide / 1000000000);                  // expect: 1 5
    Out[2].xy = lerp(0, select(bool2(c, !c), 2.0, 4.0), 0.5);  // expect: 1 2
    Out[2].z = dot(select(bool2(c, !c), 2, 4), 3);             // expect: 18
    Out[2].w = (int)floor(max(c ? 7 : 2, 0.5) / 2);            // expect: 3
}
