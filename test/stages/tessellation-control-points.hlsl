// Four control points become three. The patch function sees both sets, and the domain shader its results.
// args: -T hs_6_0 -E hull
// draw: vertex=vertex domain=domain patch=4 vertices=8
RWStructuredBuffer<int4> Out;
struct Before { int value : VALUE; };
struct After { int sum : SUM; uint id : ID; };
struct Patch
{
    float edges[3] : SV_TessFactor;
    int2 ends : ENDS;
    float inside : SV_InsideTessFactor;
    int total : TOTAL;
    bool is_second : IS_SECOND;
    float2x2 grid : GRID;
    int list[2] : LIST;
};

// The first patch is 1 4 9 16, and the second 25 36 49 64.
Before vertex(uint id : SV_VertexID)
{
    Before before = {(id + 1) * (id + 1)};
    return before;
}

Patch constants(InputPatch<Before, 4> before, OutputPatch<After, 3> after, uint id : SV_PrimitiveID)
{
    Patch patch = {1, 1, 1, before[0].value, before[3].value, 1, 0, id == 1, 1, 2, 3, 4, 5, 6};
    for (uint i = 0; i < 3; i++)
        patch.total += after[i].sum;
    patch.grid[id][1] = -1;
    patch.list[id] = -2;
    return patch;
}

[domain("tri")] [partitioning("integer")] [outputtopology("triangle_cw")]
[outputcontrolpoints(3)] [patchconstantfunc("constants")]
After hull(InputPatch<Before, 4> before, uint id : SV_OutputControlPointID, uint patch : SV_PrimitiveID)
{
    After after = {before[id].value + before[id + 1].value, 10 * patch + id};
    if (id == 2)
        return after;
    after.id += 100;
    return after;
}

// expect: (5 13 25 43) (100 101 2 0) (1 16 -2 6) (1 -1 3 4)
// expect: (61 85 113 259) (110 111 12 1) (25 64 5 -2) (1 2 3 -1)
[domain("tri")]
float4 domain(Patch patch, const OutputPatch<After, 3> after, uint id : SV_PrimitiveID) : SV_Position
{
    Out[4 * id] = int4(after[0].sum, after[1].sum, after[2].sum, patch.total);
    Out[4 * id + 1] = int4(after[0].id, after[1].id, after[2].id, patch.is_second);
    Out[4 * id + 2] = int4(patch.ends, patch.list[0], patch.list[1]);
    Out[4 * id + 3] = int4(patch.grid[0], patch.grid[1]);
    return 0;
}
