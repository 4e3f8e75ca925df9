// An optimised module keeps inlined calls and the values that exist, and revives no dead code.
// args: -fspv-debug=rich -fspv-target-env=vulkan1.3
StructuredBuffer<float> In; // data: 3
StructuredBuffer<float> Unused;
RWStructuredBuffer<float> Out;

float twice(float x)
{
    return x + x;
}

[numthreads(1, 1, 1)]
void main()
{
    float value = twice(In[0]);
    Out[0] = value; // expect: 6
    value = Unused[0];
    double wide = 1;
}

// check: OpString "wide"
// check: OpString "twice"
// check-next: %uint_15 ... DebugInlinedAt
// check: OpUndef %float
// check-next: OpLoad %float
// check-next: DebugValue
// check-next: %uint_9 %uint_9 ... DebugLine
// check-next: OpFAdd
// check-not: %Unused
// check-not: Float64
// check-not: OpExtension
// check-count: 1 DebugFunctionDefinition
