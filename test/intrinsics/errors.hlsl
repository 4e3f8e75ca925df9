// A call that does not fit says what was wanted and what was found.
// args: -T ps_6_0
struct Light { float3 color; };
Texture2D Image;
SamplerState Smooth;
ByteAddressBuffer Bytes;

float4 main(float4 v : V, float2x2 m : M) : SV_Target
{
    Light light;
    const float fixed = 0;
    lerp(v, v);          // error: 'lerp' takes 3 arguments, but the call has 2
                         // note: T lerp(T a, T b, T weight), where T is a scalar, vector or matrix of half or float
    sin(light);          // error: 'sin' needs a scalar, vector or matrix of half or float for argument 1, but found 'Light'
    cross(v.xy, v.xyz);  // error: 'cross' needs a 3-vector of half or float for argument 1, but found 'float2'
    max(v, m);           // error: 'max' cannot mix vectors and matrices, but argument 2 is 'float2x2'
    length(m);           // error: needs a scalar or vector
    mul(m, light);       // error: for argument 2, but found 'Light'
    fma(v, v, v);        // error: of double for argument 1, but found 'float4'
    asuint(v, v);        // error: no form of 'asuint' takes ('float4', 'float4')
                         // note: uint<T> asuint(T x), which takes 1 argument, but the call has 2
    modf(v.x, fixed);    // error: const
    sin<float>(v);       // error: 'sin' takes no template arguments
    Bytes.Load<Texture2D>(0); // error: 'Load' needs a type made of numbers
    Image.Sample(Smooth);     // error: 'Sample' takes 2 to 5 arguments, but the call has 1
                              // note: float4 Sample(SamplerState s, float2 location, [int2 offset,
    Image.Sample(v, v.xy);    // error: needs 'SamplerState' for argument 1, but found 'float4'
    return dot(v, v.xyz);     // warning: trunc
}
