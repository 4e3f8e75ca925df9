// A position or target that only some paths write, or that a callee only clears.
// args(branch): -Wall -T vs_6_0 -E branch -DBRANCH
// args(early): -Wall -T vs_6_0 -E early
// args(cleared): -Wall -T vs_6_0 -E cleared
// args(depth): -Wall -T ps_6_0 -E depth
struct Vertex { float4 position : SV_Position; float2 uv : UV; };
struct Pixel { float4 color : SV_Target; float depth : SV_DepthGreaterEqual; };

#ifdef BRANCH
Vertex branch(float2 uv : UV)
{
    Vertex vertex;
    vertex.uv = uv;
    if (uv.x > 0) // note(branch): it is unset when this is false
        vertex.position = uv.xyxy;
    return vertex; // warning(branch): 'vertex.position' may be read before it is set
}
#endif

Vertex early(float2 uv : UV)
{
    Vertex vertex;
    vertex.uv = uv;
    if (uv.x < 0)
        return vertex; // warning(early): the position 'position' is not written before this return
    vertex.position = uv.xyxy;
    return vertex;
}

void start(out Vertex vertex) { vertex = (Vertex)0; }

Vertex cleared()
{
    Vertex vertex;
    start(vertex);
    return vertex; // warning(cleared): the position 'position' is never written
}

Pixel depth(Vertex vertex)
{
    Pixel pixel;
    if (vertex.uv.x < 0) {
        discard;
        return pixel;
    }
    pixel.color = vertex.position;
    return pixel; // warning(depth): the target 'depth' is never written
}
