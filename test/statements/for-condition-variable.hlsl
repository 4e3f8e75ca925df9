// A variable that the condition of a `for` declares is still there for its step.
StructuredBuffer<int> In; // data: 4
RWStructuredBuffer<int> Out;

[numthreads(1, 1, 1)]
void main()
{
    int next = In[0], sum = 0;
    for (; const int left = next; next = left - 1) {
        if (left == 2)
            continue;
        sum += left;
    }
    Out[0] = sum; // expect: 8
}
