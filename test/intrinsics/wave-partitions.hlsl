// Partitioned operations and quad votes use their extensions.
// args: -T ps_6_7 -fspv-target-env=vulkan1.1
float main(float x : X, nointerpolation uint key : K) : SV_Target
{
    uint4 mask = WaveMatch(key);          // check: OpGroupNonUniformPartitionNV
    x += WaveMultiPrefixSum(x, mask);     // check: OpGroupNonUniformFAdd ... PartitionedExclusiveScanNV
    x += WaveMultiPrefixBitOr(key, mask); // check: OpGroupNonUniformBitwiseOr ... PartitionedExclusiveScanNV
    return x;
}
