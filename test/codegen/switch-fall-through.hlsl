// Cases fall through, the default may stand anywhere, and a later case sees an earlier declaration.
StructuredBuffer<int> In; // data: 0 1 2 9
RWStructuredBuffer<int> Out;

int classify(int n)
{
    int sum = 0;
    switch (n) {
    case 0:
        int extra;
        extra = 1;
        sum += extra;
    default:
        sum += 10;
    case 1:
        extra = 100;
        sum += extra;
        break;
    case 2:
        sum = -1;
    }
    return sum;
}

[numthreads(1, 1, 1)]
void main()
{
    for (int i = 0; i < 4; i++)
        Out[i] = classify(In[i]); // expect: 111 100 -1 110
    Out[4] = classify(7);         // expect: 110
}
