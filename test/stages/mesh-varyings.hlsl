// Vertices are written whole or part by part, by any thread, and hold values of many shapes.
// The position is written whole, since Mesa 25 misplaces stores to its components.
// args: -T ms_6_5 -E whole -fspv-target-env=vulkan1.3
// args: -T ms_6_5 -E parts -fspv-target-env=vulkan1.3
// draw: pixel=pixel
// expect SV_Target0: 10 11 12
// expect SV_Target1: 13 14 15
// expect SV_Target2: 16 17 1
// expect SV_Target3: -18 -19
#include "varyings.hlsli"

[numthreads(3, 1, 1)] [outputtopology("triangle")]
void whole(uint id : SV_GroupIndex, out vertices Varyings corners[3], out indices uint3 triangles[1])
{
    SetMeshOutputCounts(3, 1);
    corners[2 - id] = make_varyings(id, 10);
    triangles[0] = uint3(0, 1, 2);
}

[numthreads(2, 1, 1)] [outputtopology("triangle")]
void parts(uint id : SV_GroupIndex, out vertices Varyings corners[3], out indices uint3 triangles[1])
{
    SetMeshOutputCounts(3, 1);
    for (uint i = 0; i < 3; i++) {
        Varyings made = make_varyings(i, 10);
        corners[i].grid[id] = made.grid[id];
        corners[i].list[id] = made.list[id];
        if (id == 0) {
            corners[i].position = made.position;
            corners[i].inner.pair.y = 17;
            corners[i].inner.flag = true;
        } else {
            corners[i].inner.pair.x = 16;
        }
    }
    triangles[0] = uint3(0, 1, 2);
}
