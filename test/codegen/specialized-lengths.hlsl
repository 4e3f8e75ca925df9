// An array's length may be integer arithmetic on specialization constants.
// args(old): -fspv-target-env=vulkan1.0
// args(new): -fspv-target-env=vulkan1.3
// check: OpSpecConstantOp
[[vk::constant_id(0)]] const int Count = 2; // data: 5
static const uint Length = Count > 3 ? Count * 2 + 1 : 4;
StructuredBuffer<uint> In; // data: 10 1
RWStructuredBuffer<int> Out;

[numthreads(1, 1, 1)]
void main()
{
    int sevens[Length] = (int[Length])7;
    int zeros[Length] = (int[Length])0;
    sevens[3] = 4;
    int copy[Length] = In[1] ? sevens : zeros;
    Out[0] = copy[In[0]]; // expect: 7
    Out[1] = copy[3];     // expect: 4
    Out[2] = zeros[10];   // expect: 0
}
