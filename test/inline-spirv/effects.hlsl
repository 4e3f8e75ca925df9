// An unused instruction goes only if it is known to be pure. One that is not known stays, each time.
// args: -fspv-target-env=vulkan1.1
StructuredBuffer<uint> In;

[[vk::ext_instruction(132)]] uint multiply(uint a, uint b);
[[vk::ext_instruction(342)]] uint count(uint scope, [[vk::ext_literal]] uint operation, uint4 bits);

[numthreads(1, 1, 1)]
void main()
{
    multiply(In[0], In[1]);
    for (uint i = 0; i < In[0]; i++) {
        count(vk::SubgroupScope, 0, 1);
        count(vk::SubgroupScope, 0, 1);
    }
}
// check-not: OpIMul
// check: OpLoopMerge
// check-count: 2 OpGroupNonUniformBallotBitCount
// check: OpCapability GroupNonUniformBallot
