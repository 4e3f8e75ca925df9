// A decoration that reaches nothing in the module gets a warning, which plain -WX does not promote.
// args: -T ps_6_0 -WX
cbuffer Settings {
    [[vk::ext_decorate(0)]] float scale; // warning: no effect on a variable in a cbuffer
};

[[vk::ext_decorate(0)]] // warning: no effect on a call
float twice(float x) { return 2 * x; }

float4 main() : SV_Target { return twice(twice(scale)); }
