// Push constants, specialization constants, device addresses, counters and the size of a dispatch.
// args: -fspv-target-env=vulkan1.2
// dispatch: 3
// data Heap: 10 20 30 40
struct Pushed {
    uint64_t address;
    uint scale;
};
[[vk::push_constant]] Pushed pushed;        // data: &Heap+4 2
[[vk::constant_id(3)]] const int bias = 1;  // data: 100
[[vk::constant_id(4)]] const int kept = 5;
AppendStructuredBuffer<uint> Out;

[numthreads(1, 1, 1)]
void main(uint id : SV_DispatchThreadID)
{
    uint64_t address = pushed.address + 4 * id;
    vk::RawBufferStore<uint>(address, vk::RawBufferLoad<uint>(address) * pushed.scale + bias);
    Out.Append(kept); // expect: 5*3
}
// expect Heap: 10 140 160 180
// expect counter.var.Out: 3
