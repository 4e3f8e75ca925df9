// A swizzle without repeats can be written, and its base is evaluated once.
StructuredBuffer<int4> In; // data: 1 2 3 4
RWStructuredBuffer<int4> Out;

void swap(inout int2 pair) { pair = pair.yx; }
void fill(out float2 pair) { pair = float2(8.5, 9.5); }

[numthreads(1, 1, 1)]
void main()
{
    int4 v = In[0];
    v.wx = v.xw;
    Out[0] = v; // expect: 4 2 3 1
    v.zyx.xy += int2(10, 20);
    Out[1] = v; // expect: 4 22 13 1
    swap(v.ag);
    Out[2] = v; // expect: 4 1 13 22
    fill(v.zx);
    Out[3] = v; // expect: 9 1 8 22
    v.wzy[In[0].x] = 0;
    Out[4] = v; // expect: 9 1 0 22

    int4 list[2] = {In[0], In[0]};
    int i = 0;
    list[i++].wx += 5;
    i.x *= 7;
    Out[5] = list[0] + i; // expect: 13 9 10 16

    Out[6] = 0; // expect: 2 0 0 1
    Out[6].wx = In[0].xy;
}
