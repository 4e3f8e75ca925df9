// Products of every shape, remainders, and matrices of every component type in buffers.
// args: -enable-16bit-types
struct Packed { uint16_t tag; double d; half2x2 h; row_major int2x2 r; };
StructuredBuffer<int> In;  // data: 1 -7 3
RWByteAddressBuffer Bytes; // data: u16 9 0 0 0
// data: f64 2.5
// data: f16 1 2 3 4
// data: i32 5 6 7 8  1 2 3 4 5 6
RWStructuredBuffer<int2x2> Columns; // data: i32 1 2 3 4  0 0 0 0
RWStructuredBuffer<float4> Out;
cbuffer Constants { int2x3 C; row_major int3x2 R; bool2x2 B[2]; };
// data Constants: 1 4 2 5 3 6  1 2 3 4 5 6  0 0 0 0 1 1 0 1

[numthreads(1, 1, 1)]
void main()
{
    int one = In[0], minus = In[1], three = In[2];
    Out[0] = (float4)mul(C, R);                                   // expect: 22 28 49 64
    Out[1] = float4(mul(int2(one, 2), C), 0);                     // expect: 9 12 15 0
    Out[2] = float4(mul(C, int3(one, 0, -1)), C[one].zx);         // expect: -2 -2 6 4
    Out[3] = (float4)mul(int2x1(one, 2), int1x2(3, 4));           // expect: 3 4 6 8
    Out[4] = (float4)mul(half4x1(one, 2, 3, 4), half1x1(2));      // expect: 2 4 6 8
    Out[5] = mul(float1(three), float1x4(1, 2, 3, 4));            // expect: 3 6 9 12
    Out[6] = mul(float4x1(1, 2, 3, 4), float1(three));            // expect: 3 6 9 12
    Out[7].x = mul(int1x3(one, 2, 3), int3x1(4, 5, 6));           // expect: 32
    Out[7].y = mul(double2(one, 2), double2x1(3, 4));             // expect: 11
    Out[7].zw = (float2)mul(float1x3(one, 1, 1), R);              // expect: 9 12
    Out[8] = (float4)mul(B[one], (int2x2)C);                      // expect: 1 2 5 7
    Out[9] = (float4)mul(transpose((int64_t2x2)R), 2);            // expect: 2 6 4 8
    Out[10] = (float4)(int2x2(minus, 7, minus, 7) % int2x2(3, -3, -three, 3)); // expect: -1 1 -1 1
    Out[11] = (float4)(float2x2(minus, 7, minus, 7.5) % float2x2(3, -3, -three, 2)); // expect: -1 1 -1 1.5
    Out[12] = float4((int64_t)minus % 4, (int16_t)minus % (int16_t)three, minus % 4u, minus / 2); // expect: -3 -1 1 -3
    int r = minus;
    r %= 2.5;
    Out[13] = float4(r, fmod((half)minus, 2), fmod(-minus, -4.0), (double)minus / 2); // expect: -2 -1 3 -3.5
    Out[14] = (float4)Columns[0];                                 // expect: 1 3 2 4
    Columns[1][one] = Columns[0][0];
    Columns[1][0][one] = 9;
    InterlockedAdd(Columns[0][one][0], 10);
    // expect Columns: i32 1 12 3 4  0 1 9 3
    Packed p = Bytes.Load<Packed>(0);
    Out[15] = float4(p.tag, p.d, p.h[0]);                         // expect: 9 2.5 1 3
    Out[16] = (float4)p.r;                                        // expect: 5 6 7 8
    int2x3 loaded = Bytes.Load<int2x3>(40);
    Out[17] = float4(loaded[1], sizeof(Packed));                  // expect: 2 4 6 40
}
