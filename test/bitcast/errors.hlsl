// An operand of the wrong width or kind is refused.
// args: -enable-16bit-types
struct Pair { uint a, b; };

[numthreads(1, 1, 1)]
void main()
{
    half h = 0;
    double d = 0;
    float3 v = 0;
    Pair pair = (Pair)0;
    asuint(h);                     // error: of 32-bit numbers for argument 1
    asfloat(d);                    // error: of 32-bit numbers for argument 1, but found 'double'
    asint(true);                   // error: but found 'bool'
    asfloat16(v);                  // error: of 16-bit numbers for argument 1, but found 'float3'
    vk::bit_cast<double>(v);       // error: 'float3' has 96 bits and 'double' has 64
    vk::bit_cast<uint2>(pair);     // error: needs a scalar or vector of numbers, but found 'Pair'
    vk::bit_cast<bool>(v.x);       // error: needs a scalar or vector of numbers, but found 'bool'
    vk::bit_cast<float2x2>(v.xxxx); // error: but found 'float2x2'
    vk::bit_cast(v);               // error: needs a type as its template argument
    vk::bit_cast<uint>(v.x, v.y);  // error: takes 1 argument, but the call has 2
}
