// A callable shader is chosen by number, changes its argument, and may call another.
// args: -T lib_6_5 -fspv-target-env=vulkan1.2
// dispatch: 2
struct Number { int value; };
struct Pair { Number number; float3 vector; };
RWStructuredBuffer<float4> Out;

// expect: (13 1 2 3) (14 2 4 6) (20 2 4 6) (41 4 8 12)
[shader("raygeneration")] void generate()
{
    uint id = DispatchRaysIndex().x;
    Pair pair = {10, (id + 1) * float3(1, 2, 3)};
    CallShader(id, pair.number);
    Out[2 * id] = float4(pair.number.value, pair.vector);
    CallShader(2, pair);
    Out[2 * id + 1] = float4(pair.number.value, pair.vector);
}

[shader("callable")] void add(inout Number number) { number.value += 1 + DispatchRaysDimensions().x; }
[shader("callable")] void twice(inout Number number) { number.value *= 2; }

[shader("callable")] void nest(inout Pair pair)
{
    if (DispatchRaysIndex().x == 1)
        CallShader(1, pair.number);
    pair.number.value++;
    pair.vector *= 2;
}
