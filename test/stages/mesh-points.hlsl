// Points have one index each.
// args: -T ms_6_5 -fspv-target-env=vulkan1.3
// draw: pixel=pixel size=4x1
// expect: 0 11 0 13
struct Vertex
{
    float4 position : SV_Position;
    uint color : COLOR;
    [[vk::builtin("PointSize")]] float size : SIZE;
};

[numthreads(4, 1, 1)] [outputtopology("point")]
void main(uint id : SV_GroupIndex, out vertices Vertex corners[4], out indices uint points[2])
{
    SetMeshOutputCounts(4, 2);
    Vertex corner = {id / 2.0 - 0.75, 0, 0, 1, 10 + id, 1};
    corners[id] = corner;
    if (id < 2)
        points[id] = 2 * id + 1;
}

uint pixel(uint color : COLOR) : SV_Target { return color; }
