// Long vectors work at compile time as short ones do.
// args: -T cs_6_9
RWStructuredBuffer<int> Out;

constexpr int sum_of_squares(int first)
{
    vector<int, 300> list = first;
    for (int i = 0; i < 300; i++)
        list[i] += i;
    list[299] = 0;
    list = select(list > 3, list, 0);
    return dot(list, list);
}

[numthreads(1, 1, 1)]
void main()
{
    constexpr int sum = sum_of_squares(1);
    Out[0] = sum; // expect: 8955036
}
