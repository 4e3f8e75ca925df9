// Vector functions, also on scalars.
// args(device): -DA=In[0].xyz -DB=In[1].xyz
// args(folded): -DA=float3(3,0,4) -DB=float3(0,1,0)
StructuredBuffer<float4> In; // data: 3 0 4 0  0 1 0 0
RWStructuredBuffer<float4> Out;

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = float4(normalize(A), length(A));                    // expect: ~ 0.6 0 0.8 5
    Out[1] = float4(cross(A, B), distance(A, A * 3));            // expect: ~ -4 0 3 10
    Out[2] = float4(reflect(A - B, B), dot(A, A + B));           // expect: 3 1 4 25
    Out[3] = float4(refract(-B, B, 0.5), dot(A.x, A.z));         // expect: ~ 0 -1 0 12
    Out[4] = float4(faceforward(A, B, B), length(-A.x));         // expect: -3 0 -4 3
    Out[5] = dst(A.xxzz, A.zzxx);                                // expect: 1 12 4 3
    Out[6] = lit(A.x, A.z, 3);                                   // expect: ~ 1 3 64 1
    Out[7] = lit(-A.x, A.z, 3);                                  // expect: 1 0 0 1
    Out[8] = determinant(float3x3(A, B, 0, 0, 2));               // expect: 6*4
    Out[9] = float4(all(A), any(A), all(A + B), any(A * B));     // expect: 0 1 1 0
}
