// A local without an initializer starts as zero each time, at every level.
StructuredBuffer<int> In; // data: 2
RWStructuredBuffer<int> Out;

[numthreads(1, 1, 1)]
void main()
{
    for (int i = 0; i < In[0]; i++) {
        int sum;
        sum += 5;
        Out[i] = sum; // expect Out: 5 5
    }
}
