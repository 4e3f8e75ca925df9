// and, or and select work on every shape, convert conditions, and evaluate every operand.
StructuredBuffer<int> In; // data: 0 1 2 -3
RWStructuredBuffer<int4> Out;

static int calls;
int counted(int x) { ++calls; return x; }

[numthreads(1, 1, 1)]
void main()
{
    int zero = In[0], one = In[1], two = In[2], minus = In[3];
    int2x2 p = int2x2(zero, one, two, minus);
    float2x2 q = float2x2(0.5, -0.0, 0.25, zero);
    Out[0] = (int4)and(p, q);                         // expect: 0 0 1 0
    Out[1] = (int4)or(p, q);                          // expect: 1 1 1 1
    Out[2] = (int4)and(p, one);                       // expect: 0 1 1 1
    Out[3] = (int4)or(zero, q);                       // expect: 1 0 1 0
    Out[4] = (int4)!and(p > 0, q > 0);                // expect: 1 1 0 1
    Out[5] = (int4)select(p, 7, p - 1);               // expect: -1 7 7 7
    Out[6] = (int4)select(q, p, 2.5) * 2;             // expect: 0 4 4 4
    Out[7] = (int4)select(one, p, -p);                // expect: 0 1 2 -3
    int4x1 column = int4x1(zero, one, zero, two);
    Out[8] = (int4)select(column, column * 3, 9);     // expect: 9 3 9 6
    int1x4 row = int1x4(one, zero, two, zero);
    Out[9] = (int4)select(row, true, false);          // expect: 1 0 1 0
    bool1x1 single = two;
    Out[10] = select(single, 4, 5);                   // expect: 4 4 4 4
    Out[11].x = and(counted(zero), counted(one));     // expect: 0
    Out[11].y = or(counted(one), counted(one));       // expect: 1
    Out[11].z = select(counted(zero), counted(5), counted(6)); // expect: 6
    Out[11].w = calls;                                // expect: 7
    bool skipped = (counted(zero) && counted(one)) || (counted(one) || counted(one));
    Out[12] = int4(skipped, calls, any(and(p, q)), all(or(p, q))); // expect: 1 9 1 1

    // Literal arms take the width that the result needs.
    uint64_t wide = one ? 0x100000002 : 1;
    int64_t negative = select(one, -5000000000, 1);
    Out[13] = int4(wide >> 32, wide, negative / 1000000000, (one ? 1 : 2.5) / 2 * 4); // expect: 1 2 -5 2
    double exact = one ? 16777217.0 : 0.0;
    uint64_t shifted = (uint64_t)one << (one ? 40 : 1);
    Out[14] = int4(exact, shifted >> 38, (zero ? 1 : -7) / 2, (one ? -8 : 1) >> 1); // expect: 16777217 4 -3 -4
    uint64_t2 pair = select(bool2(one, zero), 0x300000000, 0xFFFFFFFF);
    float big = one ? 3000000000 : 1;
    Out[15] = int4(pair >> 32, pair.y == 0xFFFFFFFF, big / 1e9 + 0.5); // expect: 3 0 1 3
    float nested = zero ? 1 : one ? (two ? -2 : 4000000000) : 3;
    Out[16] = int4(nested, (one ? 0x100000000 : 0) != 0, (bool)(one ? 0.5 : 0), (one ? -1 : 1) < 0); // expect: -2 1 1 1
}
