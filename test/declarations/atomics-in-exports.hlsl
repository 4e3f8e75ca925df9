// An export can work atomically on an image that it is given.
// args: -T lib_6_6 -fspv-target-env=universal1.5
// args: -T lib_6_6 -fspv-target-env=universal1.5 -O0
// check: OpTypeImage ... R32ui
// check: OpImageTexelPointer
// check-next: OpAtomicIAdd
export void count(RWTexture1D<uint> image) { InterlockedAdd(image[0], 1); }
