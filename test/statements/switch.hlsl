// Cases fall through, and may stand inside blocks.
StructuredBuffer<int> In; // data: 0 1 2 3 -1 9
RWStructuredBuffer<int> Out;

int classify(int n)
{
    int result = 0;
    switch (n) {
    case 0: result += 1;
    case 1: {
        result += 10;
        break;
    case 2: result = 200;
    }
    case 3: return result + 3;
    default: result = 7; break;
    case -1: result = -1;
    }
    return result;
}

[numthreads(1, 1, 1)]
void main()
{
    for (int i = 0; i < 6; i++)
        Out[i] = classify(In[i]); // expect: 11 10 203 3 -1 7
}
