// A constant index may leave its array in code that cannot run.
StructuredBuffer<int> In; // data: 4
RWStructuredBuffer<int> Out;

template <int N> int sum(int values[N])
{
    int total = values[0] + (N > 1 ? values[1] : 0);
    if (N > 2)
        total += values[2];
    return total;
}

[numthreads(1, 1, 1)]
void main()
{
    int one[] = {In[0]}, three[] = {In[0], 5, 6};
    Out[0] = sum<1>(one);   // expect: 4
    Out[1] = sum<3>(three); // expect: 15
}
