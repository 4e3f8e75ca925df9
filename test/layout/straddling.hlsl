// A packed vector that its struct's place pushes across 16 bytes is refused, not emitted invalid.
// args(default):
// args(scalar): -fvk-use-scalar-layout
struct Inner { float a; float2 b; };
struct Outer { float2 p; Inner inner; };
RWStructuredBuffer<Outer> Out; // error(default): would straddle a multiple of 16 bytes

[numthreads(1, 1, 1)]
void main()
{
    Out[0].inner.b = 1;
}
