// Decorations, modes, capabilities and extensions reach the module, each once.
// args: -T ps_6_0 -fspv-target-env=vulkan1.2 -fspv-extension=KHR
struct Item {
    [[vk::ext_decorate(35, 0), vk::ext_decorate(19)]] float a;
    [[vk::ext_decorate_string(5635, "second member")]] float b;
};
[[vk::ext_decorate(19)]] RWStructuredBuffer<Item> Items;
[[vk::ext_extension("SPV_KHR_shader_clock")]] static int unused;

struct Input {
    [[vk::ext_decorate(30, 7), vk::ext_decorate(14)]] int placed : A;
    [[vk::ext_decorate(17)]] float first : B;
    [[vk::ext_decorate(11, 16)]] float2 point_coordinate : C;
};

[[vk::ext_instruction(76, "GLSL.std.450")]] float at_centroid([[vk::ext_reference]] float x);

template <uint Width> void flush() { vk::ext_execution_mode(4460, Width); }

[[vk::spvexecutionmode(9)]] [earlydepthstencil]
float main(Input input, float blended : D) : SV_Target
{
    flush<32>();
    flush<32>();
    return input.placed + input.first + input.point_coordinate.x + Items[0].a + at_centroid(blended);
}
// check: OpCapability DenormFlushToZero
// check: OpCapability SampleRateShading
// check: OpExtension "SPV_KHR_shader_clock"
// check-count: 1 DenormFlushToZero 32
// check-count: 1 EarlyFragmentTests
// check: OpDecorate %in_var_A Location 7
// check: OpDecorate %in_var_B Location 0
// check-count: 1 OpDecorate %in_var_A Flat
// check: OpDecorate %in_var_C BuiltIn PointCoord
// check-not: OpDecorate %in_var_C Location
// check: OpDecorate %Items Restrict
// check: OpMemberDecorateString ... 1 UserSemantic "second member"
// check: InterpolateAtCentroid %in_var_D
