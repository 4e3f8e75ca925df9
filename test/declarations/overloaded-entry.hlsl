// An entry point cannot be overloaded.
[numthreads(1, 1, 1)] void main() {}
[numthreads(1, 1, 1)] void main(uint i : SV_GroupIndex) {} // error: the entry point 'main' is ambiguous
