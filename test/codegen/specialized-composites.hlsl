// A vector of specialization constants is an instruction, unless SPIR-V demands a constant.
// args(value): -E value
// args(offset): -E offset
// check-not(value): OpSpecConstantComposite
// check(offset): OpSpecConstantComposite %v2int
// expect(value) Out: 2 3
// expect(offset) Out: 7 7
[[vk::constant_id(0)]] const int Across = 0; // data: 2
[[vk::constant_id(1)]] const int Down = 0;   // data: 0
Texture2D<int> Image; // data(offset): size=3x1 format=r32i 5 6 7
RWStructuredBuffer<int2> Out;

[numthreads(1, 1, 1)] void value() { Out[0] = int2(Across, Down) + int2(0, 3); }
[numthreads(1, 1, 1)] void offset() { Out[0] = Image.Load(0, int2(Across, Down)); }
