// `precise` reaches back through calls, initializers and the members of a struct.
// args(argument): -T vs_6_0 -E argument
// args(result): -T vs_6_0 -E result
// args(member): -T vs_6_0 -E member
// args(output): -T vs_6_0 -E output
// args(intrinsics): -T vs_6_0 -E intrinsics
// check-count: 2 OpDecorate ... NoContraction
[noinline] float pass(precise float x) { return x; }
[noinline] float blend(float a, float b) { return a * b + a; }
[noinline] void put(out precise float x, float a) { x = a * a + a; }
struct Exact { precise float value; float loose; };

float argument(float a : A) : B { return pass(a * a + a); }
float result(float a : A) : B { precise float x = blend(a, 3); return x; }
float2 member(float a : A) : B { Exact e = {a * a + a, a - 1}; return float2(e.value, e.loose); }
float output(float a : A) : B { float x; put(x, a); return x; }
float intrinsics(float a : A) : B { precise float x = lerp(sqrt(a), 1, a); return x; }
