// One constant buffer under each set of rules.
// args(default): -T cs_6_0
// args(dx): -fvk-use-dx-layout
// args(gl): -fvk-use-gl-layout
// args(scalar): -fvk-use-scalar-layout
cbuffer Constants { // data: 1 2 3 4 5 6 7 8 9 10 11
    float a;
    float3 b;
    float c[2];
    float d;
    float2x2 e;
};
RWStructuredBuffer<float4> Out;

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = float4(a, b);             // expect: 1 2 3 4
    Out[1] = float4(c[0], c[1], d, 0); // expect: 5 6 7 0
    Out[2] = float4(e[0], e[1]);       // expect: 8 9 10 11
}
// check(default): OpMemberDecorate ... 1 Offset 4
// check(default): OpMemberDecorate ... 3 Offset 48
// check(default): OpMemberDecorate ... 4 Offset 64
// check(dx): OpMemberDecorate ... 3 Offset 36
// check(dx): OpMemberDecorate ... 4 Offset 48
// check(gl): OpMemberDecorate ... 1 Offset 16
// check(gl): OpMemberDecorate ... 3 Offset 64
// check(scalar): OpMemberDecorate ... 3 Offset 24
// check(scalar): OpMemberDecorate ... 4 MatrixStride 8
