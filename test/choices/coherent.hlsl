// globallycoherent holds for whatever a local, a member, a parameter or a result is given.
// args: -T cs_6_6 -fspv-target-env=vulkan1.2
// check: OpDecorate %ResourceDescriptorHeap Coherent
// check: OpDecorate %ByMember Coherent
// check: OpDecorate %ByParameter Coherent
// check: OpDecorate %ByResult Coherent
// check: OpDecorate %ByAssignment Coherent
// check-not: OpDecorate %Plain Coherent
RWBuffer<uint> ByMember, ByParameter, ByResult, ByAssignment, Plain;
struct Holder { globallycoherent RWBuffer<uint> buffer; };

[noinline] uint read(globallycoherent RWBuffer<uint> buffer) { return buffer[0]; }
globallycoherent RWBuffer<uint> give() { return ByResult; }

[numthreads(1, 1, 1)]
void main(uint id : SV_DispatchThreadID)
{
    globallycoherent RWBuffer<uint> local = ResourceDescriptorHeap[0];
    if (id)
        local = ByAssignment;
    Holder holder = {ByMember};
    Plain[0] = local[0] + holder.buffer[0] + read(ByParameter) + give()[0];
}
