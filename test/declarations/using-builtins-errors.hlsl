// A using-declaration of a built-in name holds only in its scope.
using vk::Nothing; // error: which is not declared

uint64_t inside() { using vk::ReadClock; return ReadClock(1); }
uint64_t outside() { return ReadClock(1); } // error: undeclared identifier

[numthreads(1, 1, 1)]
void main() {}
