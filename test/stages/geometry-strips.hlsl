// Append takes the vertex as it is then, and RestartStrip leaves a gap. A stream may be passed on.
// args(triangles): -T gs_6_0 -E triangles
// args(lines): -T gs_6_0 -E lines
// args(points): -T gs_6_0 -E points
// draw: pixel=pixel size=4x1
// expect(triangles): 5 0 6 6
// expect(lines): 5 0 6 6
// expect(points): 5 0 6 0
struct Corner { float4 position : SV_Position; };
struct Vertex { float4 position : SV_Position; uint color : COLOR; };

// `x` counts pixels from the left.
template <typename Stream> void put(inout Stream stream, inout Vertex vertex, float x, float y)
{
    vertex.position = float4(x / 2 - 1, y, 0, 1);
    stream.Append(vertex);
}

void put_band(inout TriangleStream<Vertex> stream, inout Vertex vertex, float left, float right)
{
    for (uint i = 0; i < 4; i++)
        put(stream, vertex, i < 2 ? left : right, i % 2 ? 1 : -1);
    stream.RestartStrip();
    vertex.color++;
}

[maxvertexcount(8)]
void triangles(triangle Corner corners[3], inout TriangleStream<Vertex> stream)
{
    Vertex vertex = {0, 0, 0, 0, 5};
    put_band(stream, vertex, 0, 1);
    put_band(stream, vertex, 2, 4);
}

[maxvertexcount(5)]
void lines(triangle Corner corners[3], inout LineStream<Vertex> stream)
{
    Vertex vertex = {0, 0, 0, 0, 5};
    put(stream, vertex, 0, 0);
    put(stream, vertex, 1, 0);
    stream.RestartStrip();
    vertex.color++;
    for (uint x = 2; x <= 4; x++)
        put(stream, vertex, x, 0);
}

struct Point
{
    float4 position : SV_Position;
    uint color : COLOR;
    [[vk::builtin("PointSize")]] float size : SIZE;
};

[maxvertexcount(3)]
void points(triangle Corner corners[3], inout PointStream<Point> stream)
{
    for (uint i = 0;; i++) {
        Point next = {i - 0.75, 0, 0, 1, 5 + i, 1};
        stream.Append(next);
        if (i == 1)
            return;
    }
}

uint pixel(Vertex vertex) : SV_Target { return vertex.color; }
