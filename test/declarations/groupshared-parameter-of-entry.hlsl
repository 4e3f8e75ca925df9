// Nothing outside the module can supply shared memory.
[numthreads(1, 1, 1)]
void main(groupshared uint index : SV_GroupIndex) {} // error: 'groupshared' parameter of an entry
