// A variable has storage while its initializer runs, and so has a static whose turn is to come.
StructuredBuffer<int> In; // data: 4
RWStructuredBuffer<int> Out;

int bump();
static int early = bump();
static int late = In[0] + early;
int bump() { late = 50; return late + 1; }

[numthreads(1, 1, 1)]
void main()
{
    int n = (n = In[0]) + 1;
    Out[0] = n;     // expect: 5
    Out[1] = early; // expect: 51
    Out[2] = late;  // expect: 55
}
