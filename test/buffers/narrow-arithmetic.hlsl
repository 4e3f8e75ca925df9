// Anything more than moving a 16-bit number needs the capability for its kind, and for no other.
// args(sum): -enable-16bit-types -E sum
// args(constant): -enable-16bit-types -E constant
// args(shared): -enable-16bit-types -E through_shared
// args(rounded): -enable-16bit-types -E rounded
// args(whole): -enable-16bit-types -E whole
struct Pair { half a; uint16_t b; };
RWStructuredBuffer<Pair> Pairs;
RWStructuredBuffer<float> Wide;
groupshared uint16_t Shared;

[numthreads(1, 1, 1)] void sum() { Pairs[0].a += Pairs[1].a; }
[numthreads(1, 1, 1)] void constant() { Pairs[0].b = 3; }
[numthreads(1, 1, 1)] void through_shared() { Shared = Pairs[0].b; Pairs[1].b = Shared; }
[numthreads(1, 1, 1)] void rounded() { Wide[0] = (half)Wide[1]; }
[numthreads(1, 1, 1)] void whole() { Pairs[0] = Pairs[1]; }
// check(sum): OpCapability Float16
// check-not(sum): OpCapability Int16
// check(constant): OpCapability Int16
// check-not(constant): OpCapability Float16
// check(shared): OpCapability Int16
// check(rounded): OpCapability Float16
// check(whole): OpCapability Float16
// check(whole): OpCapability Int16
