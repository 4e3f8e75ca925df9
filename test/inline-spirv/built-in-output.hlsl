// A built-in output can be written, read back and passed on.
// args: -T vs_6_0
RWStructuredBuffer<float> Out; // expect: 6
[[vk::ext_builtin_output(1)]] static float point_size;

void triple(inout float x) { x *= 3; }

float4 main() : SV_Position
{
    point_size = 2;
    triple(point_size);
    Out[0] = point_size;
    return 0;
}
// draw: topology=point vertices=1
// check: BuiltIn PointSize
