// args: -T ps_6_0
struct Input {
    float2 uv;                    // error: 'uv' needs a semantic
    uint vertex : SV_VertexID;    // error: cannot be a pixel shader's input
    centroid int count : COUNT;   // error: cannot be interpolated
    uint view : SV_ViewID;        // error: needs shader model 6.1
    int2 face : SV_IsFrontFace;   // error: cannot be declared as 'int2'
};

float4 main(Input input) : SV_Targte // error: there is no system value
{                                    // fix -1: SV_Targte -> SV_Target
    return 0;
}
