// A condition may declare a variable, which a loop makes anew each time round.
StructuredBuffer<int> In; // data: 3
RWStructuredBuffer<int> Out;

[numthreads(1, 1, 1)]
void main()
{
    if (int zero = In[0] - 3)
        Out[0] = -1;
    else if (int n = In[0] + zero)
        Out[0] = n; // expect: 3

    int left = In[0], sum = 0;
    while (int n = left--)
        sum += n;
    Out[1] = sum; // expect: 6

    switch (int n = In[0]) {
    case 3: Out[2] = n * 2; // expect: 6
    }
}
