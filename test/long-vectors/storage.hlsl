// Long vectors live in locals, statics, groupshared memory, structs, arrays and parameters.
// args: -T cs_6_9
typedef vector<uint, 5> uint5;
StructuredBuffer<uint> In; // data: 3 1 100
RWStructuredBuffer<uint5> Out;
struct Holder { uint5 rows[2]; vector<bool, 5> flags; };
groupshared uint5 Shared;
static uint5 Total = 10;

[noinline] uint5 bump(inout uint5 v, out uint5 old, uint index)
{
    old = v;
    v[index] += 100;
    Total += v;
    return v * 2;
}

template <typename T, int N> T sum(vector<T, N> v)
{
    T total = 0;
    for (int i = 0; i < N; i++)
        total += v[i];
    return total;
}

uint which(uint5 v) { return 5; }
uint which(vector<uint, 6> v) { return 6; }
uint which(uint4 v) { return 4; }

[numthreads(1, 1, 1)]
void main()
{
    uint5 v = {1, 2, 3, 4, 5}, old;
    Out[0] = bump(v, old, In[0]);       // expect: 2 4 6 208 10
    Out[1] = old + Total;               // expect: 12 14 16 118 20
    Shared = v;
    Shared[In[1]] = 7;
    InterlockedAdd(Shared[4], 4);
    Out[2] = Shared;                    // expect: 1 7 3 104 9
    Holder holder = (Holder)1;
    holder.rows[In[1]][In[0]] = 8;
    holder.flags[In[1]] = false;
    Out[3] = holder.rows[1] + holder.flags; // expect: 2 1 2 9 2
    Out[4] = 0;                         // expect: 0 6 0 0 2
    Out[4][In[1]] = 6;
    Out[4][4] = (v + 1)[In[1]] - 1;
    vector<uint, 130> large = In[0];
    [unroll] for (int i = 0; i < 130; i += 2)
        large[i] = 1;
    large[In[2]] = 5;
    Out[5] = uint5(sum(large * 2), sum(v), which(v), which((vector<uint, 6>)0), which((uint4)v));
    // expect: 528 115 5 6 4
}
