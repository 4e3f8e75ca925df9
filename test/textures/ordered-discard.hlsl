// An invocation that discards still enters and leaves the critical section, once.
// args(after): -T ps_6_0 -E after
// args(before): -T ps_6_0 -E before
// args(called): -T ps_6_0 -E called
// args(late_call): -T ps_6_0 -E late_call
// args(demoted): -T ps_6_0 -E after -fspv-target-env=vulkan1.3
RasterizerOrderedTexture2D<float> Sum;

[noinline] void add(uint2 at) { Sum[at] += 1; }
[noinline] void cut(float depth) { clip(depth - 0.5); }

void after(float4 p : SV_Position)
{
    clip(Sum[uint2(p.xy)]);
    Sum[uint2(p.xy)] = p.z;
}
// check-count(after): 1 OpBeginInvocationInterlockEXT
// check-count(after): 2 OpEndInvocationInterlockEXT
// check-count(demoted): 1 OpEndInvocationInterlockEXT

void before(float4 p : SV_Position)
{
    if (p.z > 0.5)
        discard;
    Sum[uint2(p.xy)] += 1;
}
// check(before): OpBeginInvocationInterlockEXT
// check-next(before): OpEndInvocationInterlockEXT
// check-next(before): OpKill
// check-next(before): OpBeginInvocationInterlockEXT
// check-next(before): OpImageWrite
// check-next(before): OpEndInvocationInterlockEXT

void called(float4 p : SV_Position)
{
    cut(p.z);
    add(uint2(p.xy));
}
// check-count(called): 1 OpBeginInvocationInterlockEXT
// check-count(called): 2 OpEndInvocationInterlockEXT

void late_call(float4 p : SV_Position)
{
    add(uint2(p.xy));
    Sum[uint2(p.xy)] *= 2;
}
// check(late_call): OpBeginInvocationInterlockEXT
// check-next(late_call): OpFunctionCall
// check-count(late_call): 1 OpBeginInvocationInterlockEXT
