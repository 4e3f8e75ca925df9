// An index from buffers or from a loop's counter goes straight into pushed arrays.
struct Pushed { uint count, first; float weights[4]; };
[[vk::push_constant]] Pushed Filter; // data: 3 1  1 2 4 8
RWStructuredBuffer<float> Out;

[numthreads(1, 1, 1)]
void main()
{
    float sum = Filter.weights[Filter.first + 2];
    for (uint i = 0; i < Filter.count; i++)
        sum += Filter.weights[i];
    Out[0] = sum; // expect: 15
}
// check-not: OpSelect
