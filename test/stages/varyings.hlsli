// Values of many shapes that travel between stages, and a pixel shader that shows them.
struct Inner { nointerpolation float2 pair : PAIR; bool flag : FLAG; };
struct Varyings
{
    float4 position : SV_Position;
    nointerpolation float2x3 grid : GRID;
    Inner inner;
    int list[2] : LIST;
};

// Corner 0, 1 or 2 of a triangle that covers the target.
Varyings make_varyings(uint corner, int first)
{
    Varyings made = {corner == 1 ? 3 : -1, corner == 2 ? 3 : -1, 0, 1,
                     first, first + 1, first + 2, first + 3, first + 4, first + 5,
                     first + 6, first + 7, first % 20 != 0, -first - 8, -first - 9};
    return made;
}

struct Targets { float3 top : SV_Target0; float3 bottom : SV_Target1; float3 inner : SV_Target2; int2 list : SV_Target3; };

Targets pixel(Varyings given)
{
    Targets targets = {given.grid, given.inner, given.list};
    return targets;
}
