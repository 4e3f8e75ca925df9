// Bools and bit-fields in buffers: any bits read as true, and a store touches only its own part.
struct Flags { bool a : 1; bool b : 1; uint n : 6; bool c : 1; };
struct Signed { int low : 3; int high : 5; };
struct Mixed { bool2x2 m; bool list[2]; };
RWStructuredBuffer<bool4> Bools;  // data: u32 0 5 0 7  9 9 9 9  0 0 0 0
RWStructuredBuffer<Flags> Bits;   // data: u32 0xF0000115 0
RWStructuredBuffer<Signed> Signs; // data: u32 0xFC
RWStructuredBuffer<Mixed> Nested; // data: u32 0 2 0 0 0 8
RWByteAddressBuffer Bytes;        // data: u32 0 4 0x103 0 0 0
RWStructuredBuffer<int4> Out;
groupshared bool3 common;

void flip(inout bool2 v) { v = !v; }
void set(out bool b) { b = 3; }

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = Bools[0].wzyx;                           // expect: 1 0 1 0
    Out[1] = int4(Bools[0].y == Bools[0].w, Bools[0].yw + Bools[1].xx, Bools[0].wzy.zy.x); // expect: 1 2 2 1
    Bools[1].wx = Bools[0].xy;
    flip(Bools[2].zx);
    set(Bools[2][Bools[0].y]);
    // expect Bools: u32 0 5 0 7  1 9 9 0  1 1 1 0
    Flags f = Bits[0];
    Out[2] = int4(f.a, f.b, f.n, f.c);                // expect: 1 0 5 1
    Bits[0].b = 2;
    Bits[0].n += 60;
    set(Bits[1].c);
    Bits[1].n--;
    // expect Bits: u32 0xF0000107 0x1FC
    Out[3].xy = int2(Signs[0].low, Signs[0].high);    // expect: -4 -1
    Out[3].z = (Signs[0].low = 7);                    // expect: -1
    Out[3].w = ++Signs[0].high;                       // expect: 0
    Out[4] = (int4)Nested[0].m;                       // expect: 0 0 1 0
    Nested[0].m._m01_m11 = Nested[0].list[1];
    Nested[0].list[0] = Nested[0].m[1][0];
    // expect Nested: u32 0 2 1 1 1 8
    Flags loaded = Bytes.Load<Flags>(8);
    Out[5] = int4(Bytes.Load<bool2>(0), loaded.b, loaded.c); // expect: 0 1 1 1
    loaded.a = false;
    Bytes.Store(12, loaded);
    Bytes.Store<bool2>(16, Bytes.Load<bool2>(0).yx);
    // expect Bytes: u32 0 4 0x103 0x102 1 0
    common = false;
    common.zx = int2(4, 0);
    flip(common.xy);
    Out[6] = common.xyzz;                             // expect: 1 1 1 1
}
