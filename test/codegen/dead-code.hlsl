// What no result depends on is dropped: loops, branches, tables and the resources that feed them.
StructuredBuffer<int> In; // data: 5
Texture2D<float> Unused;
RWStructuredBuffer<int> Out;

struct Both { int kept; float dropped; };

Both gather()
{
    Both both = {In[0], 0};
    float table[4];
    for (int i = 0; i < In[0]; i++) {
        if (i & 1)
            table[i & 3] = Unused[uint2(i, 0)];
        both.dropped += table[0];
    }
    return both;
}

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = gather().kept; // expect: 5
}
// check-not: OpTypeImage
// check-count: 1 OpLabel
