// A layout whose offsets would not fit is refused.
struct Item { [[vk::offset(1000000000)]] float far; };
cbuffer Constants {
    Item items[3]; // error: must fit in 2 GB
};
RWStructuredBuffer<float> Out;

[numthreads(1, 1, 1)]
void main() { Out[0] = items[2].far; }
