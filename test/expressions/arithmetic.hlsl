// Each operator gives the same value when it is folded as when it runs.
// args: -Wno-shift-op-parentheses
StructuredBuffer<int> In; // data: 0
RWStructuredBuffer<int2> Out;

#define BOTH(formula) int2(formula(0), formula(In[0]))
#define REMAINDER(zero) (-7 + zero) % 3
#define REAL_REMAINDER(zero) (-7.5f + zero) % 2 * 2
#define QUOTIENT(zero) (-7 + zero) / 2
#define SIGNED_SHIFT(zero) int(-16 + zero) >> 2u
#define UNSIGNED_SHIFT(zero) uint(-16 + zero) >> 28
#define WRAPPED_SHIFT(zero) int(3) << 33 + zero
#define MIXED_SIGNS(zero) int(-1 + zero) < 1u
#define BOOLS(zero) (!zero + !zero) * -!zero + (!zero > bool(zero))
#define OVERFLOW(zero) int(0x7fffffff + zero) + 1
#define BITS(zero) ~(12 + zero) & 0xff ^ 1 | 0x100

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = BOTH(REMAINDER);      // expect: -1 -1
    Out[1] = BOTH(REAL_REMAINDER); // expect: -3 -3
    Out[2] = BOTH(QUOTIENT);       // expect: -3 -3
    Out[3] = BOTH(SIGNED_SHIFT);   // expect: -4 -4
    Out[4] = BOTH(UNSIGNED_SHIFT); // expect: 15 15
    Out[5] = BOTH(WRAPPED_SHIFT);  // expect: 6 6
    Out[6] = BOTH(MIXED_SIGNS);    // expect: 0 0
    Out[7] = BOTH(BOOLS);          // expect: -1 -1
    Out[8] = BOTH(OVERFLOW);       // expect: -2147483648 -2147483648
    Out[9] = BOTH(BITS);           // expect: 498 498
}
