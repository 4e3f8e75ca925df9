// Elements may be narrow, 16-bit or bool; the device sees four 32-bit components.
// args: -enable-16bit-types
Texture2D<half2> Halves; // data: 0.5 1.5 2 3
Texture2D<bool> Flags;   // data: 7 0 0 0
RWTexture2D<int16_t2> Out; // data: format=rg32i 0 0

[numthreads(1, 1, 1)]
void main()
{
    Out[uint2(0, 0)] = int16_t2(Halves[uint2(0, 0)].y * -2, Flags[uint2(0, 0)]); // expect: -3 1
}
