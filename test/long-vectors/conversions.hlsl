// Long vectors are built from, and cast to, whatever has enough scalars.
// args: -T cs_6_9
typedef vector<float, 6> float6;
StructuredBuffer<float> In; // data: 1.5 2 3 4 5 6
RWStructuredBuffer<float6> Out;
struct Pair { int2 first; float rest[4]; };
static const float6 Steps = {10, 20, 30, 40, 50, 60};

[numthreads(1, 1, 1)]
void main()
{
    float list[5] = {In[0], In[1], In[2], In[3], In[4]};
    float6 v = {list, In[5]};
    Out[0] = v;                                          // expect: 1.5 2 3 4 5 6
    Out[1] = float6(7, (vector<float, 5>)list);          // expect: 7 1.5 2 3 4 5
    Out[2] = (vector<uint, 6>)v;                         // expect: 1 2 3 4 5 6
    Out[3] = In[1];                                      // expect: 2*6
    Out[4] = float6((float4)v, (float)v, 0);             // expect: 1.5 2 3 4 1.5 0
    Out[5] = (float6)(Pair)v;                            // expect: 1 2 3 4 5 6
    Out[6] = (float6)transpose((float2x3)v);             // expect: 1.5 4 2 5 3 6
    Out[7] = (float6)vector<float, 9>(0, 0, 0, v);       // expect: 0 0 0 1.5 2 3
    Out[8] = (vector<bool, 6>)(v - 2);                   // expect: 1 0 1 1 1 1
    float sized[(int)Steps[1] / 10] = {Steps[5], sizeof(v)};
    Out[9] = float6(sized, Steps[In[1]], (float3)Steps); // expect: 60 24 30 10 20 30
    Out[10] = v + vector<float, 8>(v, 9, 9); // warning: implicit truncation from 'vector<float, 8>' to 'vector<float, 6>'
                                             // expect: 3 4 6 8 10 12
}
