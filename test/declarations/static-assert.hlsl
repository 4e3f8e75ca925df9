// A static assertion needs a constant that holds.
// args: -T lib_6_6
int unknown;
_Static_assert(sizeof(float3) == 12, "packed");
_Static_assert(sizeof(float3) == 16, "padded"); // error: static assertion failed: padded
_Static_assert(unknown, "uniform");             // error: must be known at compile time
