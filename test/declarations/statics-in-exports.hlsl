// Exports share a static, whose computed initial value is set by the first of them to run.
// args: -T lib_6_6 -fspv-target-env=universal1.5
// check-count: 1 OpVariable %_ptr_Private_float Private
// check-count: 1 OpVariable %_ptr_Private_bool Private
// check-count: 2 OpFMul
// check-count: 2 OpBranchConditional
float Start;
static float Total = Start * 3;

export float next() { return Total++; }
export float current() { return Total; }
