// What the arguments of attributes and annotations may be.
// args: -T lib_6_6
[[vk::constant_id(0)]] const int Width = 8;
struct Planes { float4 list[2]; };
Planes planes;
int unknown;

[clipplanes(planes.list[1])] void fixed() {}
[clipplanes(planes.list[unknown])] void varying() {} // error: a clip plane must be a global 'float4'
[maxtessfactor(unknown)] void real() {}              // error: needs a constant number
[maxvertexcount(Width)] void special() {}            // warning: takes the default value
[numthreads(1.5, 1, 1)] void fraction() {}           // warning: expects an unsigned integer
[outputcontrolpoints(33)] void patch() {}            // error: at most 32 control points
float4 target() : SV_Target8 { return 0; }           // error: numbered from 0 to 7

struct [raypayload] Payload {
    float near : read(caller) : write(closesthit, miss);
    float far : read(host); // error: expected 'caller', 'anyhit', 'closesthit' or 'miss', found 'host'
};
