// Matrix swizzles count from zero after `_m` and from one after `_`.
StructuredBuffer<int3> In; // data: (1 2 3) (4 5 6)
RWStructuredBuffer<float4> Out;

void negate(inout float2 pair) { pair = -pair; }

[numthreads(1, 1, 1)]
void main()
{
    float2x3 m = {In[0], In[1]};
    int3x2 n = {In[0], In[1]};
    Out[0] = m._m12_m00_m01_m12;   // expect: 6 1 2 6
    Out[1] = m._21_13.xyyx;        // expect: 4 3 3 4
    Out[2] = n._32_21_12_11;       // expect: 6 3 2 1
    m._m00_m11 = m._m11_m00;
    negate(m._13_21);
    m._m01++;
    Out[3] = m._11_12_13_21;       // expect: 5 3 -3 -4
    Out[4] = int2x2(1, 2, 3, 4)._21_12_22_11; // expect: 3 2 4 1
}
