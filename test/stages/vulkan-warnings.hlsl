// What a validator lets through but Vulkan cannot do gets a warning.
// args(target): -T ps_6_0 -E target
// args(member): -T ps_6_0 -E member
// args(payload): -T lib_6_3 -fspv-target-env=vulkan1.2
[[vk::constant_id(0)]] const int Bounces = 2;
struct Path { float lengths[Bounces]; };
struct Corner { nointerpolation float id; }; // warning(member): does not change how 'C' is interpolated

double target() : SV_Target { return 1; } // warning(target): take 16- and 32-bit numbers
float member(Corner loose[2] : C, nointerpolation Corner flat[2] : F) : SV_Target { return loose[1].id + flat[0].id; }

[shader("miss")]
void miss(inout Path path) { path.lengths[0] = 1; } // warning(payload): does not let a specialization constant
