cbuffer Frame : register(b0)
{
    float exposure;
    float4 fog;
};
