// Plain numbers follow the module's layout, and typed ones are packed.
// args: -enable-16bit-types -fspv-target-env=vulkan1.1
struct Mixed {
    half a;
    double b;
    int16_t2 c;
    uint64_t d;
};
cbuffer Settings {
    float2x3 table; // data: (1, 2, 3) (4, 5, 6)
    bool flag;      // data: true
};
int offset;                          // data: -10
StructuredBuffer<Mixed> In;          // data: 0.333 1e300 -3 4 0xFFFFFFFFFF
ByteAddressBuffer Raw;               // data: u16 1 2 f32 nan
                                     // data: @12 f32 -inf
RWStructuredBuffer<Mixed> Copy;
RWStructuredBuffer<float3> Out;
RWStructuredBuffer<uint> Sum;        // data: 0*2

[numthreads(1, 1, 1)]
void main()
{
    Copy[0] = In[0];                             // expect: f16 0x3554 f64 1e300 i16 -3 4
                                                 // expect: 1099511627775
    Out[0] = table[1];                           // expect: 4..6
    Out[2] = float3(flag, offset, sin(table._11)); // expect: 1 -10 ~ 0.84147
    Out[1] = asfloat(Raw.Load3(4));              // expect: nan _ -inf
    Sum[1] += Raw.Load(0);                       // expect: 0x20001
}
// check: OpEntryPoint GLCompute ... "main"
// check-count: 1 OpEntryPoint
// check-next: OpFunctionEnd
// check-not: OpEntry
