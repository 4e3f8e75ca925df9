// A resource variable that was never set is an error at its use.
RWStructuredBuffer<float4> Out;

[numthreads(1, 1, 1)]
void main()
{
    Texture2D missing;
    Out[0] = missing[uint2(0, 0)]; // error: is used before any resource is assigned
}
