// A program's own overload for floats is called in place of the built-in one, which DXC lacks.
// check-not: OpAtomicFAddEXT
RWStructuredBuffer<float> Out; // data: 1

void InterlockedAdd(inout float target, float value) { target += 10 * value; }

[numthreads(1, 1, 1)]
void main()
{
    InterlockedAdd(Out[0], 2); // expect: 21
}
