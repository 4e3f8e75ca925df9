// Push constants are packed as storage buffers are, and take no binding.
struct Settings { float weights[2]; float bias; };
[[vk::push_constant]] Settings settings; // data: f32 2 3 4
RWStructuredBuffer<float> Out;

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = settings.weights[0] * settings.weights[1] + settings.bias; // expect: 10
}
// check: OpDecorate %Out Binding 0
