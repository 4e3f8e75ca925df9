// Unused code that Vulkan would refuse is dropped at -O0 too, and the functions still stay.
// args: -O0 -fspv-debug=vulkan
RWStructuredBuffer<float> Out;

float one()
{
    Texture2D<float> unassigned;
    float unused = unassigned[uint2(0, 0)];
    return 1;
}

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = one(); // expect: 1
}

// check: OpFunctionCall
// check-not: OpImageFetch
