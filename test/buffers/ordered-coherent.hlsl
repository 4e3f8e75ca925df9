// The interlock shows a write to the next invocation only if the buffer is coherent.
// args(old): -T ps_6_6
// args(model): -T ps_6_6 -fspv-target-env=vulkan1.3 -fspv-use-vulkan-memory-model
// check-count(old): 3 OpMemberDecorate ... 0 Coherent
// check-not(old): OpMemberDecorate %type_RWStructuredBuffer_uint 0 Coherent
// check-not(model): Coherent
RasterizerOrderedStructuredBuffer<uint> Counts;
RasterizerOrderedByteAddressBuffer Bytes;
RWStructuredBuffer<uint> Plain;

void main()
{
    Counts[0] += Bytes.Load(0) + Plain[0];
    Bytes.InterlockedAdd64(8, 1);
}
