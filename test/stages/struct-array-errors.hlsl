// An array of structs is one variable, so all its members are interpolated alike.
// args: -T ps_6_0
struct Flags { bool on; };
struct Mixed { float x; int id; };

float4 main(nointerpolation Flags flags[2] : FLAGS, // error: structs that hold 'bool' is not supported
            Mixed blended[2] : BLENDED,             // error: structs that hold 'int' is not supported
            nointerpolation Mixed flat[2] : FLAT) : SV_Target
{
    return flat[1].id;
}
