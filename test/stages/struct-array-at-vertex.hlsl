// GetAttributeAtVertex reaches a nointerpolation member of a struct in an array.
// args: -T ps_6_1
// check-count: 1 OpDecorate ... PerVertexKHR
// check: OpDecorate %in_var_ITEMS... Location 3
// check: OpAccessChain %_ptr_Input_v3float ... %uint_2
struct Item { float weight; nointerpolation float3 corner; };

float4 main(Item items[2] : ITEMS) : SV_Target
{
    return float4(GetAttributeAtVertex(items[1].corner, 2), items[0].weight);
}
