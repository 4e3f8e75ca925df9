// Each instance draws to a layer and a viewport of its own, and numbers its primitive.
// args: -T gs_6_0
// draw: pixel=pixel size=2x1 layers=2 viewports=2
// expect: (0 0 70) (0 1 71)
// expect: (1 0 72) (1 1 73)
struct Corner { float4 position : SV_Position; };
struct Vertex
{
    float4 position : SV_Position;
    uint layer : SV_RenderTargetArrayIndex;
    uint viewport : SV_ViewportArrayIndex;
    uint id : SV_PrimitiveID;
};

[maxvertexcount(4)] [instance(4)]
void main(triangle Corner corners[3], uint instance : SV_GSInstanceID,
          inout TriangleStream<Vertex> stream)
{
    for (uint i = 0; i < 4; i++) {
        Vertex vertex = {i / 2 ? 1 : -1, i % 2 ? 1 : -1, 0, 1, instance / 2, instance % 2, 70 + instance};
        stream.Append(vertex);
    }
}

uint3 pixel(Vertex vertex) : SV_Target { return uint3(vertex.layer, vertex.viewport, vertex.id); }
