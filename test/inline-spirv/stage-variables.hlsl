// An inline type can pass between stages, and a built-in depth brings its mode.
// args: -T ps_6_0
using Float = vk::SpirvType<22, 4, 4, vk::Literal<vk::integral_constant<uint, 32> > >;
[[vk::ext_builtin_output(22)]] static float depth;

Float main(Float value : A) : SV_Target
{
    depth = 1;
    return value;
}
// check: DepthReplacing
// check: OpDecorate %in_var_A Location 0
