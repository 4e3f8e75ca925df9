// Functions that stay functions share statics with their callers.
StructuredBuffer<int> In; // data: 3 10
RWStructuredBuffer<int> Out;
static int total = In[1];
static int calls;

[noinline] int add(int x)
{
    static int first = x * 2;
    total += x;
    calls++;
    return first;
}

[numthreads(1, 1, 1)]
void main()
{
    for (int i = 1; i <= In[0]; i++)
        Out[0] = add(i); // expect: 2
    Out[1] = total;      // expect: 16
    Out[2] = calls;      // expect: 3
}
