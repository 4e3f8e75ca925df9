// What a validator lets through but Vulkan cannot do gets a warning.
// args(target): -T ps_6_0 -E target
// args(payload): -T lib_6_3 -fspv-target-env=vulkan1.2
[[vk::constant_id(0)]] const int Bounces = 2;
struct Path { float lengths[Bounces]; };

double target() : SV_Target { return 1; } // warning(target): take 16- and 32-bit numbers

[shader("miss")]
void miss(inout Path path) { path.lengths[0] = 1; } // warning(payload): does not let a specialization constant
