// An interpolation modifier on a struct does not reach its fields, and says so.
// args: -T ps_6_0
// check-count: 1 NoPerspective
// check-not: Centroid
struct Colors { float4 near : NEAR; noperspective float4 far : FAR; };

float4 main(centroid Colors colors) : SV_Target // warning: put it on each field
{
    return colors.near + colors.far;
}
