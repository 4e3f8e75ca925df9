// Built-ins that nothing uses stay only if the interface is to be preserved.
// args(plain): -T vs_6_0
// args(preserved): -T vs_6_0 -fspv-preserve-interface
[[vk::ext_builtin_input(42)]] static const uint vertex;
[[vk::ext_builtin_output(1)]] static float point_size;

float4 main() : SV_Position { return 0; }
// check-not(plain): BuiltIn VertexIndex
// check-not(plain): BuiltIn PointSize
// check(preserved): BuiltIn VertexIndex
// check(preserved): BuiltIn PointSize
