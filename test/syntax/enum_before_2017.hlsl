// Enums came with HLSL 2017.
// args: -HV 2016
enum Mode { SLOW, FAST }; // error: enums need -HV 2017 or later

[numthreads(1, 1, 1)]
void main() {}
