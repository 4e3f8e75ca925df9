// A number that a binding cannot hold is refused, not wrapped.
// args: -T lib_6_6
[[vk::binding(0x100000001)]] Texture2D Wide; // error: fits in 32 bits
Texture2D Before : register(t0[-1]);         // error: no register at an offset of -1
Texture2D After : register(t1[0xFFFFFFFF]);  // error: no register at an offset
