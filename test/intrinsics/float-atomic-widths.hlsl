// Each width of float has capabilities of its own. Lavapipe has neither of these two.
// args(half): -E halves -enable-16bit-types
// args(double): -E doubles -enable-16bit-types -fspv-use-vulkan-memory-model -fspv-target-env=vulkan1.3
// args(image): -E images -enable-16bit-types
// check(half): OpCapability AtomicFloat16AddEXT
// check(half): OpCapability AtomicFloat16MinMaxEXT
// check(half): OpExtension "SPV_EXT_shader_atomic_float_add"
// check(half): OpShiftRightLogical %uint ... %uint_1
// check(double): OpCapability AtomicFloat64AddEXT
// check(double): OpCapability AtomicFloat64MinMaxEXT
// check(double): OpShiftRightLogical %uint ... %uint_3
// check-not(double): Int64Atomics
RWStructuredBuffer<half> Halves;
RWByteAddressBuffer Bytes;
[[vk::image_format("r32f")]] RWTexture1D<half> Narrow;
RWTexture1D<float2> Pairs;
groupshared double Sum;

[numthreads(1, 1, 1)]
void halves(uint offset : SV_GroupIndex)
{
    InterlockedAdd(Halves[0], 1);
    Bytes.InterlockedMaxFloat(offset, 1.0h);
}

[numthreads(1, 1, 1)]
void doubles(uint offset : SV_GroupIndex)
{
    InterlockedAdd(Sum, 1);
    Bytes.InterlockedMinFloat(offset, 1.0l);
}

[numthreads(1, 1, 1)]
void images()
{
    float local = 0;
    InterlockedAdd(Narrow[0], 1);  // error(image): needs an image of 32-bit floats
    InterlockedAdd(Pairs[0].x, 1); // error(image): must be groupshared, in a writable buffer
    InterlockedAdd(local, 1);      // error(image): must be groupshared, in a writable buffer
}
