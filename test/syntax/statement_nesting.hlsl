// An `else` belongs to the nearest `if`, and a label to its `switch` even without braces.
StructuredBuffer<int> In; // data: 1 0
RWStructuredBuffer<int> Out;

[numthreads(1, 1, 1)]
void main()
{
    int n = 0;
    if (In[0]) if (In[1]) n = 1; else n = 2;
    Out[0] = n; // expect: 2
    switch (In[0]) case 5: n = 3;
    Out[1] = n; // expect: 2
    if (int m = In[0] + 3) n = m;
    Out[2] = n; // expect: 4
}
