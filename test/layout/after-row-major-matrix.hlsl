// Direct3D packs a scalar into a matrix's last register, which Vulkan counts as part of the matrix.
// args: -fvk-use-dx-layout
cbuffer Constants {
    row_major float2x2 turn;
    float after; // error: share a register with the last row of the matrix
};
RWStructuredBuffer<float> Out;

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = turn._m11 + after;
}
