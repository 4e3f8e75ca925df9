// A payload may be a static, an element of a buffer or a part of another payload, with scalars of any width.
// args: -T lib_6_5 -fspv-target-env=vulkan1.2 -enable-16bit-types
#include "rays.hlsli"
struct Numbers { int16_t narrow; half fraction; uint64_t wide; double exact; };
struct Outer { uint before; Numbers numbers; };
RWStructuredBuffer<Numbers> Out; // data: (1 2 3 4) (0 0 0 0) (0 0 0 0)
static Numbers Kept = {5, 6, 7, 8};

// expect: (-1 1 0x300000000 4.25) (-5 3 0x700000000 8.25) (-10 5 0xb00000000 12.25)
[shader("raygeneration")] void generate()
{
    TraceRay(Scene, 0, 0xFF, 0, 0, 0, ray_at(0, 0), Out[0]);
    TraceRay(Scene, 0, 0xFF, 0, 0, 0, ray_at(0, 0), Kept);
    Out[1] = Kept;
    Outer outer = {9, 1, 10, 11, 12};
    TraceRay(Scene, 0, 0xFF, 0, 0, 1, ray_at(0, 0), outer);
    Out[2] = outer.numbers;
}

[shader("miss")] void change(inout Numbers numbers)
{
    numbers.narrow = -numbers.narrow;
    numbers.fraction /= 2;
    numbers.wide <<= 32;
    numbers.exact += 0.25;
}

[shader("miss")] void pass_on(inout Outer outer)
{
    outer.numbers.narrow += (int16_t)outer.before;
    TraceRay(Scene, 0, 0xFF, 0, 0, 0, ray_at(0, 0), outer.numbers);
}
