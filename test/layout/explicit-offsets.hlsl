// packoffset may go in any order; members of $Globals without a register follow the last that has one.
cbuffer Packed { // data: f32 0 1 0 0 2 3
    float2 late : packoffset(c1);
    float early : packoffset(c0.y);
};
// data $Globals: f32 @16 4 @32 5 6
float after_all;
float second : register(c2);
float first : register(c1);
struct Item { float a; [[vk::offset(12)]] float b; float c; };
StructuredBuffer<Item> In; // data: f32 7 0 0 8 9
RWStructuredBuffer<float3> Out;

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = float3(early, late);               // expect: 1 2 3
    Out[1] = float3(first, second, after_all);  // expect: 4 5 6
    Out[2] = float3(In[0].a, In[0].b, In[0].c); // expect: 7 8 9
}
