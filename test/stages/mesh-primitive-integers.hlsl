// What a mesh shader gives for each primitive is never interpolated, and says nothing of it.
// args: -T ms_6_6 -fspv-target-env=vulkan1.3
struct Corner { float4 position : SV_Position; };
struct Face { nointerpolation uint material : MATERIAL; };

[outputtopology("triangle")]
[numthreads(3, 1, 1)]
void main(uint id : SV_GroupIndex, out vertices Corner corners[3], out primitives Face faces[1],
          out indices uint3 triangles[1])
{
    SetMeshOutputCounts(3, 1);
    corners[id].position = id;
    faces[0].material = 7;
    triangles[0] = uint3(0, 1, 2);
}
// check: PerPrimitiveEXT
// check-not: Flat
