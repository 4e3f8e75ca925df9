// Arguments that only lowering can judge, since a call may make them constant.
// args: -T cs_6_8
RWStructuredBuffer<uint> Data;

[numthreads(1, 1, 1)]
void main()
{
    Data[0] = vk::RawBufferLoad<uint>(0, 3);       // error: an alignment must be a power of two
    Data[1] = vk::RawBufferLoad<uint>(0, Data[0]); // error: must be known at compile time
    Barrier(0x100, GROUP_SYNC);                    // error: must lie within
    discard;                                       // error: only a pixel shader can discard
}
