#!/bin/sh
# A mesh shader's outputs are packed but not split, and a matrix that starts at a later component is
# an array of rows. Older validators refuse a component on any array over vertices of arrays.
# shellcheck source=test/cli/common.sh
. "$SOURCE_DIR/test/cli/common.sh"

cat >mesh.hlsl <<'END'
struct Vertex { float4 position : SV_Position; float pad[2] : PAD; float2x2 turn : TURN; };

[numthreads(2, 1, 1)] [outputtopology("line")]
void mesh(uint id : SV_GroupIndex, out vertices Vertex ends[2], out indices uint2 lines[1])
{
    SetMeshOutputCounts(2, 1);
    ends[id] = (Vertex)1;
    ends[id].turn[id] = 2;
    ends[id].pad[id] = 3;
    lines[0] = uint2(0, 1);
}
END
takes -T ms_6_5 -E mesh -pack-optimized -fspv-target-env=vulkan1.3 mesh.hlsl
grep 'OpDecorate %out_var_TURN Location 0' out
grep 'OpDecorate %out_var_TURN Component 1' out
[ "$(grep -c ' Location ' out)" = 2 ]
grep 'out_var_TURN = OpVariable %_ptr_Output__arr__arr_v2float' out
