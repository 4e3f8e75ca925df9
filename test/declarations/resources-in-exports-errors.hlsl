// What SPIR-V cannot pass between modules is refused.
// args(buffer): -T lib_6_6 -fspv-target-env=universal1.5 -DCASE=1
// args(out): -T lib_6_6 -fspv-target-env=universal1.5 -DCASE=2
// args(chosen): -T lib_6_6 -fspv-target-env=universal1.5 -DCASE=3
Texture2D First, Second;
#if CASE == 1
export float read(StructuredBuffer<float> values) { return values[0]; } // error(buffer): to, from or between exported functions
#elif CASE == 2
export void find(bool first, out Texture2D image) { image = first ? First : Second; } // error(out): is chosen at run time
#else
export Texture2D pick(bool first) { return first ? First : Second; } // error(chosen): is chosen at run time
#endif
