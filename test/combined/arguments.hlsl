// Output arguments are copied in and out with conversions, through any l-value. They never alias,
// except in memory that others can see.
StructuredBuffer<int> In; // data: 0 1 2
RWStructuredBuffer<float4> Out;
RWStructuredBuffer<int4> Memory; // data: 1 2 3 4  5 6 7 8
RWTexture2D<float4> Image;       // data: 1 2 3 4

struct Box { int v[3]; void absorb(inout int x) { x += 10; v[1] = v[0]; } };
static int total = 1;
static Box box = {1, 2, 3};
groupshared int lone;

int peek(inout int x) { x += 5; return total; }
int both(inout int a, inout int b) { a += 1; int seen = b; b = a; return seen; }
int peek_box(inout Box b) { b.v[In[1]] = 50; return box.v[In[1]]; }
int peek_shared(inout int x) { x = 9; return lone; }
int peek_memory(inout int4 x) { x.x = 100; return Memory[0].x; }
int by_value(Box b) { box.v[In[0]] = 77; return b.v[In[0]]; }
int arrays(inout int a[3], int b[3]) { a[In[0]] = 40; return b[In[0]]; }
void halve(inout float2 v) { v *= 0.5; }
void bump(inout int2 v) { v += int2(1, 2); }
void fill(out int3 v) { v = int3(7, 8, 9); }
void relay(inout float3 v) { bump(v.zx); }

[numthreads(1, 1, 1)]
void main()
{
    int x = In[1];
    Out[0].x = peek(total);                  // expect: 1
    Out[0].y = both(x, x);                   // expect: 1
    Out[0].zw = float2(total, x);            // expect: 6 2
    lone = 3;
    Out[1].x = peek_box(box);                // expect: 2
    Out[1].y = peek_shared(lone);            // expect: 9
    Out[1].z = by_value(box);                // expect: 1
    int list[3] = {4, 5, 6};
    Out[1].w = arrays(list, list);           // expect: 4
    Out[2] = float4(box.v[1], lone, box.v[0], list[0]); // expect: 50 9 77 40
    int4 v = int4(3, 5, 7, 9) * In[1];
    halve(v.wy);
    Out[3] = v;                              // expect: 3 2 7 4
    float4 f = float4(1.5, 2.5, 3.5, 4.5) * In[1];
    relay(f.wzy);
    Out[4] = f;                              // expect: 1.5 3 3.5 6
    float2x2 m = 0.5;
    fill(m._m11_m00_m10);
    Out[5] = (float4)m;                      // expect: 8 0.5 9 7
    int i = In[1];
    halve(Memory[i--].wx);
    bump(m[i++].yx);
    Out[6] = float4(m[0], i, 0);             // expect: 10 1 1 0
    Out[7] = Memory[1];                      // expect: 2 6 7 4
    bump(Image[uint2(0, 0)].zy);
    // expect Image: 1 4 4 4
    float s = 1.5 * In[1];
    s.x.r += 1;
    Out[8] = float4(s.xx, 7.xx / 2);         // expect: 2.5 2.5 3 3
    Out[9] = float4(0x10.xx, 1.5f.x, 3u.r / 2); // expect: 16 16 1.5 1
    Out[10] = float4(true.xx, (-7).xx.y % 4, 1..x / 2); // expect: 1 1 -3 0.5
    f.y = modf(-2.25 * In[1], v.z);
    Out[11] = float4(f.y, v.z, In[2].xx);    // expect: -0.25 -2 2 2
    Out[12] = peek_memory(Memory[0]);        // expect: 100*4
    Box own = {1, 2, 3};
    own.absorb(own.v[In[0]]);
    Out[13] = float4(own.v, 0);              // expect: 11 1 3 0
}
