// A missing entry point is reported with the nearest name.
// args: -E mian
// error anywhere: the entry point 'mian' is not defined
[numthreads(1, 1, 1)]
void main() {} // note: did you mean 'main'?
