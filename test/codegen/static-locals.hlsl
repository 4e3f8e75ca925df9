// A static local is initialised once, when control first reaches it, also from inside a loop.
StructuredBuffer<int> In; // data: 3
RWStructuredBuffer<int> Out;

static int seed = In[0];

int next()
{
    static int state = seed * 10;
    return ++state;
}

[numthreads(1, 1, 1)]
void main()
{
    seed = 7;
    int sum = 0;
    for (int i = 0; i < In[0]; i++) {
        sum += next();
        seed++;
    }
    Out[0] = sum;    // expect: 216
    Out[1] = next(); // expect: 74
}
