// An input that asks for one run for each sample gets it, even if it is never read.
// args(index): -T ps_6_0 -E index
// args(modifier): -T ps_6_0 -E modifier
// args(neither): -T ps_6_0 -E neither
RWStructuredBuffer<uint> Runs;

void index(uint unread : SV_SampleIndex) { InterlockedAdd(Runs[0], 1); }
void modifier(sample float unread : UV) { InterlockedAdd(Runs[0], 1); }
void neither(centroid float unread : UV) { InterlockedAdd(Runs[0], 1); }
// check(index): OpLoad %uint %gl_SampleID
// check(modifier): OpLoad %uint %gl_SampleID
// check-not(neither): SampleRateShading
