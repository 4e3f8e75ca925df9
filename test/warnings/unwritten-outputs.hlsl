// A position or target that an entry point never writes.
// args(unset): -Wall -T vs_6_0 -E unset
// args(cleared): -Wall -T vs_6_0 -E cleared
// args(culled): -Wall -T vs_6_0 -E culled
// args(targets): -Wall -T ps_6_0 -E targets
// args(mesh): -Wall -T ms_6_5 -E mesh -fspv-target-env=vulkan1.3 -fsyntax-only
// args(stream): -Wall -T gs_6_0 -E stream -DSTREAM
struct Vertex { float4 position : SV_Position; float2 uv : UV; };
struct Pixel { float4 color : SV_Target0; float4 normal : SV_Target1; };

Vertex start(float2 uv)
{
    Vertex vertex = (Vertex)0;
    vertex.uv = uv;
    return vertex;
}

Vertex unset(float2 uv : UV)
{
    Vertex vertex;
    vertex.uv = vertex.position.xy = uv;
    return vertex; // warning(unset): the position 'position.z' is never written
}

void cleared(float2 uv : UV, out Vertex vertex)
{
    vertex = start(uv);
} // warning(cleared): the position 'position' is never written

Vertex culled(float2 uv : UV)
{
    Vertex vertex = start(uv);
    if (uv.x < 0)
        return vertex;
    vertex.position = uv.xyxy;
    return vertex;
}

Pixel targets(Vertex vertex)
{
    Pixel pixel;
    pixel.color = vertex.position;
    return pixel; // warning(targets): the target 'normal' is never written
}

[numthreads(4, 1, 1)] [outputtopology("triangle")]
void mesh(uint t : SV_GroupIndex, out vertices Vertex corners[3], out indices uint3 faces[1])
{
    SetMeshOutputCounts(3, 1);
    if (t < 3)
        corners[t].uv = t;
    faces[0] = uint3(0, 1, 2);
} // warning(mesh): the position 'position' is never written

#ifdef STREAM
[maxvertexcount(2)]
void stream(point Vertex input[1], inout PointStream<Vertex> output)
{
    Vertex vertex;
    vertex.uv = input[0].uv;
    output.Append(vertex); // warning(stream): the position 'position' is never written
    vertex.position = input[0].position;
    output.Append(vertex);
}
#endif
