// Fields take the enclosing semantic with rising indices, base classes first.
// args: -T ps_6_0 -E pixel
// draw: vertex=vertex
// data POSITION: (-1, -1) (3, -1) (-1, 3)
// expect SV_Target: 2 1 7 4
// check: OpName ... "in.var.DATA3"
// check: OpName ... "in.var.DATA5"
struct Base { nointerpolation float first; };
struct Data : Base { bool flag; int2 pair; };

float4 vertex(float2 position : POSITION, out Data data : DATA3) : SV_Position
{
    data.first = 2;
    data.flag = true;
    data.pair = int2(7, 4);
    return float4(position, 0, 1);
}

float4 pixel(Data data : DATA3) : SV_Target { return float4(data.first, data.flag, data.pair); }
