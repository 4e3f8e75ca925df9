// NonUniform follows a value wherever it goes, and marks the diverging indices that a choice of
// resources makes. Each of the first runs has one access, which needs the decoration.
// args(phi): -T ps_6_0 -E phi
// args(memory): -T ps_6_0 -E memory -O0
// args(call): -T ps_6_0 -E call
// args(result): -T ps_6_0 -E result
// args(loaded): -T ps_6_0 -E loaded
// args(chosen): -T ps_6_0 -E chosen
// args(left): -T ps_6_0 -E left
// args(passed): -T ps_6_0 -E passed
// check(passed): StorageBufferArrayNonUniformIndexing
// check(phi): SampledImageArrayNonUniformIndexing
// check(memory): SampledImageArrayNonUniformIndexing
// check(call): SampledImageArrayNonUniformIndexing
// check(result): SampledImageArrayNonUniformIndexing
// check(loaded): SampledImageArrayNonUniformIndexing
// check(chosen): SampledImageArrayNonUniformIndexing
// check(left): SampledImageArrayNonUniformIndexing
// args(agreed): -T ps_6_0 -E agreed
// check-not(agreed): NonUniform
Texture2D Maps[8];
StructuredBuffer<uint> Table;
RWStructuredBuffer<uint> Tallies[8];
uint Count;

[noinline] float4 fetch(uint index) { return Maps[index].Load(0); }
[noinline] uint mark(uint index) { return NonUniformResourceIndex(index); }

float4 phi(uint id : ID) : SV_Target
{
    float4 sum = 0;
    for (uint i = 0, index = 0; i < Count; i++) {
        sum += Maps[index].Load(0);
        index = NonUniformResourceIndex(id);
    }
    return sum;
}

float4 memory(uint id : ID) : SV_Target
{
    uint list[4] = {0, 1, 2, 3};
    list[Count] = NonUniformResourceIndex(id);
    return Maps[list[1]].Load(0);
}

float4 call(uint id : ID) : SV_Target { return fetch(NonUniformResourceIndex(id)); }
float4 result(uint id : ID) : SV_Target { return Maps[mark(id)].Load(0); }
float4 loaded(uint id : ID) : SV_Target { return Maps[Table[NonUniformResourceIndex(id)]].Load(0); }
float4 chosen(uint id : ID) : SV_Target { return (id ? Maps[1] : Maps[2]).Load(0); }
float4 agreed(uint id : ID) : SV_Target { return (Count ? Maps[1] : Maps[2]).Load(id); }

float4 left(uint id : ID) : SV_Target
{
    Texture2D map;
    uint i = 0;
    do
        map = Maps[i];
    while (++i < id);
    return map.Load(0);
}

[noinline] void bump(inout uint tally) { tally++; }

void passed(uint id : ID)
{
    RWStructuredBuffer<uint> tally;
    uint i = 0;
    do
        tally = Tallies[i];
    while (++i < id);
    bump(tally[0]);
}
