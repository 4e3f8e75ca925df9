// An image without a format says which way it is not used, so that it needs one feature, not two.
// args: -fspv-use-unknown-image-format
RWTexture2D<float4> Written;
RWTexture3D<float4> Read[2];
RWTexture1D<float4> Both;

[numthreads(1, 1, 1)]
void main(uint3 at : SV_DispatchThreadID)
{
    Written[at.xy] = Read[1][at];
    Both[at.x] += 1;
}
// check: OpDecorate %Written NonReadable
// check: OpDecorate %Read NonWritable
// check-count: 1 NonReadable
// check-count: 1 NonWritable
