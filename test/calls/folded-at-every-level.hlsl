// What Vulkan takes only once it is folded compiles without optimisation too.
Texture2D<float> Image; // data: size=3x1 format=r32f 5 6 7
SamplerState Point;
RWStructuredBuffer<float> Out;

int2 right(int steps) { return int2(steps, 0); }
float fetch(int2 offset, bool filters)
{
    return filters ? Image.Sample(Point, 0) : Image.Load(0, offset);
}

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = fetch(right(2), false); // expect: 7
}
