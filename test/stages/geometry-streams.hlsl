// Of two streams, only the first is drawn.
// args: -T gs_6_0
// draw: pixel=pixel
// expect: 7
struct Corner { float4 position : SV_Position; };
struct Vertex
{
    float4 position : SV_Position;
    uint color : COLOR;
    [[vk::builtin("PointSize")]] float size : SIZE;
};
struct Extra { uint other : OTHER; };

[maxvertexcount(4)]
void main(triangle Corner corners[3], inout PointStream<Vertex> drawn, inout PointStream<Extra> kept)
{
    Vertex vertex = {0, 0, 0, 1, 7, 1};
    Extra extra = {8};
    kept.Append(extra);
    kept.RestartStrip();
    drawn.Append(vertex);
    kept.Append(extra);
}

uint pixel(uint color : COLOR) : SV_Target { return color; }
