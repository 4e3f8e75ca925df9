// Clip and cull distances come in for each vertex. Those that go out clip pixels and cull triangles.
// args: -T gs_6_0
// draw: vertex=vertex pixel=pixel size=4x1
// expect SV_Target: 0 0 1 1
RWStructuredBuffer<float4> Out;
struct Vertex
{
    float4 position : SV_Position;
    float last : SV_ClipDistance1;
    float2 first : SV_ClipDistance0;
    float cull : SV_CullDistance;
    uint color : COLOR;
};

Vertex vertex(uint id : SV_VertexID)
{
    Vertex result = {id == 1 ? 3 : -1, id == 2 ? 3 : -1, 0, 1, 30 + id, 10 + id, 20 + id, 40 + id, 0};
    return result;
}

[maxvertexcount(6)]
void main(triangle Vertex corners[3], inout TriangleStream<Vertex> stream)
{
    Out[0] = float4(corners[0].first, corners[0].last, corners[0].cull); // expect: 10 20 30 40
    Out[1] = float4(corners[2].first, corners[1].last, corners[2].cull); // expect: 12 22 31 42
    for (uint color = 1; color <= 2; color++) {
        for (uint i = 0; i < 3; i++) {
            Vertex next = corners[i];
            next.first.y = next.position.x;
            next.cull = color == 1 ? 1 : -1;
            next.color = color;
            stream.Append(next);
        }
        stream.RestartStrip();
    }
}

uint pixel(uint color : COLOR) : SV_Target { return color; }
