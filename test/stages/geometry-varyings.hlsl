// Matrices, arrays, bools and nested structs come in for each vertex, and go out again.
// args: -T gs_6_0
// draw: vertex=vertex pixel=pixel
// expect SV_Target0: 23 24 25
// expect SV_Target1: 3 4 12
// expect SV_Target2: 26 27 1
// expect SV_Target3: -18 -9
#include "varyings.hlsli"
StructuredBuffer<uint> In; // data: 2 1

Varyings vertex(uint id : SV_VertexID) { return make_varyings(id, 10 * id); }

[maxvertexcount(3)]
void main(triangle Varyings corners[3], inout TriangleStream<Varyings> stream)
{
    Varyings mixed = corners[0];
    mixed.grid[0] = corners[In[0]].grid[In[1]];
    mixed.grid._m12 = corners[1].grid._m02;
    mixed.inner = corners[In[0]].inner;
    mixed.inner.flag = corners[1].inner.flag && !corners[2].inner.flag;
    mixed.list[0] = corners[In[1]].list[0];
    for (uint i = 0; i < 3; i++) {
        mixed.position = corners[i].position;
        stream.Append(mixed);
    }
}
