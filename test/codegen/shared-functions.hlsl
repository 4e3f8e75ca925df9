// A [noinline] function stays a function, with its outputs handed back.
StructuredBuffer<uint> In; // data: 1 2 3
RWStructuredBuffer<uint2> Out;

[noinline] uint mix_up(uint x, inout uint calls)
{
    calls++;
    if (x == 2)
        return 0;
    x = (x + 1) * (x + 2) + (x + 3) * (x + 4) + (x + 5) * (x + 6) + (x + 7) * (x + 8);
    return (x ^ 1) + (x ^ 2) + (x ^ 3) + (x ^ 4) + (x & 1) + (x & 2) + (x & 4) + (x & 8) + x / 2;
}

[numthreads(1, 1, 1)]
void main()
{
    uint calls = In[0];
    Out[0].x = mix_up(In[0], calls); // expect Out: 644 0
    Out[0].y = mix_up(In[1], calls);
    Out[1].x = mix_up(In[2], calls); // expect: 1104 4
    Out[1].y = calls;
}
// check-count: 3 OpFunctionCall
