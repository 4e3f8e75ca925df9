// Arrays and structs are copied in and out, even where they live in memory.
StructuredBuffer<uint> In; // data: 1
RWStructuredBuffer<int> Out;
static int Kept[4] = {1, 2, 3, 4};

int bump_both(inout int a[4], inout int b[4], uint i)
{
    a[i] += 10;
    return b[i];
}

int bump_and_peek(inout int a[4], uint i)
{
    a[i] += 10;
    return Kept[i];
}

[numthreads(1, 1, 1)]
void main()
{
    int local[4] = {5, 6, 7, 8};
    local[In[0]]++;
    Out[0] = bump_both(local, local, In[0]); // expect: 7
    Out[1] = bump_and_peek(Kept, In[0]);     // expect: 2
    Out[2] = Kept[In[0]];                    // expect: 12
}
