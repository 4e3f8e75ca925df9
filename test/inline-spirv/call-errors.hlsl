// Calls that could only give an invalid module.
RWStructuredBuffer<float4> Out;
[[vk::ext_instruction(61)]] float load([[vk::ext_reference]] float from, [[vk::ext_literal]] uint access = 0);
[[vk::ext_instruction(61)]] float load_value(float from);
[[vk::ext_instruction(61)]] int load_other([[vk::ext_reference]] float from);
[[vk::ext_instruction(61)]] float2 load_pair([[vk::ext_reference]] float2 from);
[[vk::ext_instruction(6035)]] float add_to_value(float to, uint scope, uint semantics, float value);
[[vk::ext_instruction(249)]] void branch();
[[vk::ext_instruction(128)]] void add(int a, int b);
[[vk::ext_instruction(44)]] int2 constant(int a, int b);

[numthreads(1, 1, 1)]
void main(uint index : SV_GroupIndex)
{
    float x = 1;
    load(x + 1); // error: must be a variable
    load(x, index); // error: must be a constant number
    load_value(x); // error: needs a pointer first
    add_to_value(x, 1, 0, 1); // error: needs a pointer first
    load_other(x); // error: another type
    load_pair(Out[0].zx); // error: a pointer can lead to
    branch(); // error: not one that a call can stand for
    add(1, 2); // error: needs a result
    constant(index, 1); // error: must be constants
    vk::ext_execution_mode(4460, index); // error: must be a constant integer
    vk::ext_execution_mode(17, 8, 8, 8); // warning: with other operands
    vk::ext_execution_mode_id(38, 1, 1, 1); // error: needs -fspv-target-env=vulkan1.3
}
