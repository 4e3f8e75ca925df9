// A switch without a default may follow an `if` that became a select.
StructuredBuffer<int> In; // data: 3
RWStructuredBuffer<int> Out; // data: 0 0

[numthreads(1, 1, 1)]
void main()
{
    int x = In[0];
    if (x > 2)
        x++;
    switch (x) {
    case 1: Out[0] = 5;
    }
    Out[1] = x;
    // expect Out: 0 4
}
