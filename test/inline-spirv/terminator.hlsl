// An instruction that ends the invocation ends its block too.
// args: -T ps_6_0
// draw: size=2x1
// expect SV_Target: 0 1
[[vk::ext_instruction(252)]] void kill();

float main(float4 position : SV_Position) : SV_Target
{
    if (position.x < 1) {
        kill();
        return 5;
    }
    return 1;
}
