// Even a member without bytes may not lie inside another.
struct Empty {};
struct Pair
{
    float4 color;
    [[vk::offset(8)]] Empty mark; // error: overlaps the 'float4'
};
RWStructuredBuffer<Pair> Pairs;

[numthreads(1, 1, 1)]
void main() { Pairs[0].color = 1; }
