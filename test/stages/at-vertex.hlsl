// An input that is read by vertex becomes an array of three.
// args: -T ps_6_1
// check: OpDecorate ...in_var_COLOR PerVertexKHR
// check-count: 1 OpName ... "in.var.COLOR"
// check: BuiltIn BaryCoordKHR
struct Input { nointerpolation float3 color : COLOR; };

float3 corner(Input input, uint index) { return GetAttributeAtVertex(input.color, index); }

float3 main(Input input, float3 weights : SV_Barycentrics) : SV_Target
{
    return input.color * weights.x + corner(input, 1) * weights.y + corner(input, 2) * weights.z;
}
