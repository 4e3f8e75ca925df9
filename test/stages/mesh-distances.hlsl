// A mesh's clip distances clip pixels, and -fvk-invert-y turns its positions over.
// args(upright): -T ms_6_5 -fspv-target-env=vulkan1.3
// args(inverted): -T ms_6_5 -fspv-target-env=vulkan1.3 -fvk-invert-y
// draw: pixel=pixel size=2x2
// expect(upright): 0 1 0 0
// expect(inverted): 0 0 0 1
struct Vertex
{
    float4 position : SV_Position;
    float last : SV_ClipDistance1;
    float2 first : SV_ClipDistance0;
};

[numthreads(3, 1, 1)] [outputtopology("triangle")]
void main(uint id : SV_GroupIndex, out vertices Vertex corners[3], out indices uint3 triangles[1])
{
    SetMeshOutputCounts(3, 1);
    float2 at = float2(id == 1 ? 3 : -1, id == 2 ? 3 : -1);
    corners[id].position = float4(at, 0, 1);
    corners[id].first.x = 1;
    corners[id].first.y = at.x;
    corners[id].last = -at.y;
    triangles[0] = uint3(0, 1, 2);
}

uint pixel() : SV_Target { return 1; }
