// In HLSL 202x a number has its type from the start, as in C.
// args: -HV 202x -enable-16bit-types
StructuredBuffer<int> In; // data: 1 -1
RWStructuredBuffer<int> Out;

#define HAS_TYPE(x, type) _Static_assert(std::is_same<__decltype(x), type>::value, #x)
HAS_TYPE(1, int);
HAS_TYPE(2147483648, int64_t);
HAS_TYPE(0x7fffffff, int);
HAS_TYPE(0x80000000, uint);
HAS_TYPE(0x100000000, int64_t);
HAS_TYPE(0x8000000000000000, uint64_t);
HAS_TYPE(1u, uint);
HAS_TYPE(4294967296u, uint64_t);
HAS_TYPE(1l, int64_t);
HAS_TYPE(0x1l, int64_t);
HAS_TYPE(1ul, uint64_t);
HAS_TYPE('a', uint);
HAS_TYPE(1.0, float);
HAS_TYPE(1.0l, double);
HAS_TYPE(1.0h * 2.0, float);
HAS_TYPE(1.0h * 2, half);
HAS_TYPE((int16_t)1 + 1, int);
HAS_TYPE(true ? (int16_t)1 : (uint16_t)1, int);
HAS_TYPE(true ? 1u : 1l, int64_t);
HAS_TYPE(select(true, 1u, 1l), uint64_t);

int which(int x) { return 1; }
int which(uint x) { return 2; }
template <typename T> T twice(T a, T b) { return a + b; }

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = __HLSL_VERSION;                // expect: 2029
    Out[1] = (1 << 40) >> 38;               // expect: 4
    Out[2] = (1 << 33) / 2;                 // expect: 1
    Out[3] = In[1] < 0x80000000;            // expect: 0
    Out[4] = which(1) * 10 + which(0xffffffff); // expect: 12
    Out[5] = twice(In[0], 2);               // expect: 3
    Out[6] = (double)0.1 == 0.1l;           // expect: 0
    Out[7] = (In[0] ? -1l : 1u) < 0;        // expect: 1
    Out[8] = sizeof(1) + sizeof(1.0);       // expect: 8
    Out[9] = int2(In[0], In[1]) > 0 ? 5 : 6; // expect: 5 // warning: implicit truncation
    uint64_t most = 18446744073709551615;   // warning: becomes a 'uint64_t'
}
