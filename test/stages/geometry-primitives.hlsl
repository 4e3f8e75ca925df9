// Each kind of input primitive brings its vertices in order, and primitives are numbered.
// args(point): -T gs_6_0 -DKIND=point -DCOUNT=1
// args(line): -T gs_6_0 -DKIND=line -DCOUNT=2
// args(triangle): -T gs_6_0 -DKIND=triangle -DCOUNT=3
// args(lineadj): -T gs_6_0 -DKIND=lineadj -DCOUNT=4
// args(triangleadj): -T gs_6_0 -DKIND=triangleadj -DCOUNT=6
// draw: vertex=vertex
// draw(point): topology=point vertices=2
// draw(line): topology=line vertices=4
// draw(triangle): topology=triangle vertices=6
// draw(lineadj): topology=lineadj vertices=8
// draw(triangleadj): topology=triangleadj vertices=12
// expect(point): 1 2
// expect(line): 0x12 0x34
// expect(triangle): 0x123 0x456
// expect(lineadj): 0x1234 0x5678
// expect(triangleadj): 0x123456 0x789abc
RWStructuredBuffer<uint> Out;
struct Vertex { float4 position : SV_Position; uint digit : DIGIT; };

Vertex vertex(uint id : SV_VertexID)
{
    Vertex result = {0, 0, 0, 1, id + 1};
    return result;
}

[maxvertexcount(1)]
void main(KIND Vertex corners[COUNT], uint id : SV_PrimitiveID, inout PointStream<Vertex> points)
{
    uint digits = 0;
    for (uint i = 0; i < COUNT; i++)
        digits = digits * 16 + corners[i].digit;
    Out[id] = digits;
    points.Append(corners[0]);
}
