#!/bin/sh
# SV_CullPrimitive is an array of bools, as Vulkan asks and as DXC has it. Some releases of spirv-val
# refuse that form, so this reads the assembly.
# shellcheck source=test/cli/common.sh
. "$SOURCE_DIR/test/cli/common.sh"

cat >mesh.hlsl <<'END'
struct Vertex { float4 position : SV_Position; };
struct Face { bool culled : SV_CullPrimitive; };

[numthreads(1, 1, 1)] [outputtopology("triangle")]
void main(out vertices Vertex corners[3], out indices uint3 triangles[2], out primitives Face faces[2])
{
    SetMeshOutputCounts(3, 2);
    faces[1].culled = true;
}
END
takes -T ms_6_5 -fspv-target-env=vulkan1.3 mesh.hlsl
has out 'BuiltIn CullPrimitiveEXT'
has out 'OpVariable %_ptr_Output__arr_bool_uint_2 Output'
has out '%true'
