// A parameter reads back what was stored to it, although its shared argument holds less.
struct Packed { uint low : 4; uint high : 4; };
RWStructuredBuffer<Packed> Fields; // data: u32 0x21
RWStructuredBuffer<int> Whole;     // data: 3
[[vk::image_format("r8")]] RWTexture2D<unorm float> Image; // data: 0
RWStructuredBuffer<float> Out;

uint overflow(inout uint x) { x += 100; return x; }
float halve_and_double(inout float x) { x /= 2; x *= 2; return x; }
float exceed(out float x) { x = 4; x /= 4; return x; }

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = overflow(Fields[0].low);     // expect: 101
    Out[1] = halve_and_double(Whole[0]);  // expect: 3
    Out[2] = exceed(Image[uint2(0, 0)]);  // expect: 1
    // expect Fields: u32 0x25
    // expect Whole: 3
    // expect Image: 255
}
