// Debug information describes a long vector as an array.
// args: -T cs_6_9 -fspv-debug=vulkan-with-source
// args: -T cs_6_9 -fspv-debug=vulkan-with-source -O0
// args: -T cs_6_9 -fspv-debug=vulkan -fspv-target-env=vulkan1.3 -fspv-extension=SPV_EXT_long_vector
// check: DebugTypeArray
RWStructuredBuffer<vector<float, 40> > Out;

[numthreads(1, 1, 1)]
void main()
{
    vector<float, 40> twice = Out[1] * 2;
    twice[3] = 1;
    Out[0] = twice;
}
