// `auto` takes the type of the initializer.
RWStructuredBuffer<float> Out;

[numthreads(1, 1, 1)]
void main()
{
    auto whole = 7;
    const auto pair = float2(1, 2);
    auto buffer = Out;
    buffer[0] = whole / 2; // expect Out: 3
    Out[1] = pair.y / 4;   // expect: 0.5
}
