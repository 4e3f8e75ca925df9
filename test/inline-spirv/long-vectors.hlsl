// An instruction cannot compute on the array that stands for a long vector.
// args: -T cs_6_9
RWStructuredBuffer<vector<float, 8> > Data;
[[vk::ext_instruction(127)]] vector<float, 8> negate(vector<float, 8> value);

[numthreads(1, 1, 1)]
void main()
{
    Data[0] = negate(Data[1]); // error: SPV_EXT_long_vector
}
