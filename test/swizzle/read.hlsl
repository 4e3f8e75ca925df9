// Vectors, scalars and literals can be swizzled, with either set of letters.
StructuredBuffer<int4> In; // data: 1 2 3 4
RWStructuredBuffer<float4> Out;

[numthreads(1, 1, 1)]
void main()
{
    int4 v = In[0];
    Out[0] = v.wzyx;                          // expect: 4 3 2 1
    Out[1] = v.bgra;                          // expect: 3 2 1 4
    Out[2] = v.xy.yyxx;                       // expect: 2 2 1 1
    Out[3] = v.z.xxxx;                        // expect: 3 3 3 3
    Out[4] = float4(7.xx / v.y, 7.0.rr / v.y); // expect: 3 3 3.5 3.5
    Out[5] = (v.x + 1).xxx.yz.xyxy;           // expect: 2 2 2 2
    Out[6] = int4(5, 6, 7, 8).wwxy;           // expect: 8 8 5 6
    Out[7] = v.wzy[v.x];                      // expect: 3 3 3 3
    Out[8] = (v.x ? 0.5 : 2).xxxx;            // expect: 0.5 0.5 0.5 0.5
}
