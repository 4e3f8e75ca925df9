// Nothing outside the module can supply shared memory, so the parameter is an ordinary input.
// args(alone):
// args(called): -T lib_6_6 -DCALLED
RWStructuredBuffer<uint> Out; // expect(alone): 10 12

void twice(groupshared uint value) { value *= 2; }

[shader("compute")] [numthreads(2, 1, 1)]
void main(groupshared uint index : SV_GroupIndex) // error(called): entry point that is also called
{
    twice(index);
    Out[index / 2] = index + 10;
}

#ifdef CALLED
groupshared uint Shared;
[shader("compute")] [numthreads(1, 1, 1)] void other() { main(Shared); }
#endif
