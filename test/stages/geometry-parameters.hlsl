// Inputs may be arrays of their own, which the shader may change. In alphabetical order, they match by name.
// args: -T gs_6_0 -fvk-stage-io-order=alpha
// draw: vertex=vertex pixel=pixel topology=line vertices=2 instances=2
// expect: 21 110 1
struct Vertex
{
    uint instance : INSTANCE;
    float4 position : SV_Position;
    uint changed : CHANGED;
    uint added : ADDED;
    [[vk::builtin("PointSize")]] float size : SIZE;
};

void vertex(uint id : SV_VertexID, inout uint instance : SV_InstanceID, out uint tens : TENS,
            out uint ones : ONES, out float4 position : SV_Position)
{
    tens = 10 * (id + 1);
    ones = id + 1;
    position = float4(id - 0.5, 0, 0, 1);
}

[maxvertexcount(1)]
void main(line uint ones[2] : ONES, line float4 positions[2] : SV_Position, line uint tens[2] : TENS,
          line uint instances[2] : SV_InstanceID, inout PointStream<Vertex> stream)
{
    tens[ones[0] - 1] += 100;
    Vertex middle = {instances[0], (positions[0] + positions[1]) / 2, tens[0], tens[1] + ones[0], 1};
    stream.Append(middle);
}

uint3 pixel(uint changed : CHANGED, uint instance : INSTANCE, uint added : ADDED) : SV_Target
{
    return uint3(added, changed, instance);
}
