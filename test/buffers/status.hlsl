// Vulkan tells residency only for images.
ByteAddressBuffer In;
RWStructuredBuffer<uint> Out;

[numthreads(1, 1, 1)]
void main()
{
    uint status;
    Out[0] = In.Load(0, status);  // error: not supported
    Out[1] = Out.Load(0, status); // error: not supported
}
