// Casts and lists pair scalars by value in flattened order, and a splat evaluates its operand once.
// args: -enable-16bit-types
StructuredBuffer<float> In; // data: 2.75 -1.5
RWStructuredBuffer<float4> Out;

struct Base { int i; };
struct Empty {};
struct Derived : Base { Empty e; row_major float2x2 m; bool b; };
struct Wide { uint64_t big; half h; double d[2]; int16_t2 s; bool2x2 flags; };
struct Pairs { float2 p[3]; };
enum Colour { RED, GREEN, BLUE };
struct Painted { Colour c; uint u; };
StructuredBuffer<Pairs> Stored; // data: 1.5 2.5 3.5 4.5 5.5 0
cbuffer Constants { float2x3 Grid; }; // data: 1 2 3 4 5 6

static int calls;
float next() { return In[0] + calls++; }
Pairs fetch() { ++calls; return Stored[0]; }

[numthreads(1, 1, 1)]
void main()
{
    Wide w = (Wide)next();
    Out[0] = float4(w.big, w.h, w.d[1], w.s.y);       // expect: 2 2.75 2.75 2
    Out[1] = float4(w.flags[1], calls, 0);            // expect: 1 1 1 0
    Wide k = (Wide)0x500000003;
    Out[2] = float4(k.big >> 32, k.s.x, k.d[0] - 21474836480.0L, k.flags._m10); // expect: 5 3 3 1
    Derived d = (Derived)fetch();
    Out[3] = float4(d.i, d.m[1], d.b);                // expect: 1 4.5 5.5 0
    Pairs back = (Pairs)d;
    Out[4] = float4(back.p[0], back.p[2]);            // expect: 1 2.5 5.5 0
    Derived g = (Derived)Grid;
    Out[5] = (float4)g.m;                             // expect: 2 3 4 5
    int3x2 reshaped = (int3x2)Stored[0];
    Out[6] = float4(reshaped[1], reshaped[2]);        // expect: 3 4 5 0
    int table[2][2] = (int[2][2])Stored[0];
    Out[7] = float4(table[0], table[1]);              // expect: 1 2 3 4
    float4 rows[] = {Grid, d};
    Out[8] = rows[1];                                 // expect: 5 6 1 2.5
    Out[9] = (float4)(float2x2)Grid;                  // expect: 1 2 4 5
    Derived many[2] = (Derived[2])In[1];
    Out[10] = float4(many[1].i, many[1].m._m11, many[0].b, calls); // expect: -1 -1.5 1 2
    Painted p = (Painted)In[0];
    Out[11] = float4(p.c == BLUE, p.u, (float)Stored[0], ((Base)d).i); // expect: 1 2 1.5 1
    Wide t = (Wide)(In[0] > 0);
    Out[12] = float4(t.big, t.h, t.d[0], t.s.x);      // expect: 1 1 1 1
    Wide n = (Wide)-1;
    Out[13] = float4(n.big >> 60, n.h, n.d[0], n.s.x); // expect: 15 -1 -1 -1
}
