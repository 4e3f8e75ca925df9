// Lines have two indices each, and their vertices' outputs are interpolated.
// args: -T ms_6_5 -fspv-target-env=vulkan1.3
// draw: pixel=pixel size=4x1
// expect: ~ 1 0 5 7
struct Vertex { float4 position : SV_Position; float distance : DISTANCE; };

[numthreads(4, 1, 1)] [outputtopology("line")]
void main(uint id : SV_GroupIndex, out vertices Vertex ends[4], out indices uint2 lines[2])
{
    SetMeshOutputCounts(4, 2);
    const float pixels[] = {0, 2, 1, 4};
    Vertex end = {pixels[id] / 2 - 1, 0, 0, 1, 2 * pixels[id]};
    ends[id] = end;
    if (id < 2)
        lines[id] = uint2(id, id + 2);
}

float pixel(Vertex vertex) : SV_Target { return vertex.distance; }
