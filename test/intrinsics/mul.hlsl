// mul is the algebraic product for every shape and component type.
// args: -DT=float -DONE=In[0]
// args: -DT=int -DONE=In[0]
// args: -DT=double -DONE=In[0]
// args: -DT=uint64_t -DONE=In[0]
// args: -DT=int -DONE=1
// args: -DT=float -DONE=1
StructuredBuffer<int> In; // data: 1
RWStructuredBuffer<int4> Out;

[numthreads(1, 1, 1)]
void main()
{
    T one = (T)ONE;
    matrix<T, 2, 3> wide = matrix<T, 2, 3>(1, 2, 3, 4, 5, 6) * one;
    matrix<T, 3, 2> tall = transpose(wide);
    vector<T, 2> two = vector<T, 2>(1, 2) * one;
    vector<T, 3> three = vector<T, 3>(1, 0, 2) * one;
    matrix<T, 2, 1> column = matrix<T, 2, 1>(two);
    matrix<T, 1, 2> row = matrix<T, 1, 2>(two + 2);

    Out[0] = int4(mul(wide, tall));                            // expect: 14 32 32 77
    Out[1] = int4(mul(two, wide), mul(three, three));          // expect: 9 12 15 5
    Out[2] = int4(mul(wide, three), mul(two.y, two));          // expect: 7 16 2 4
    Out[3] = int4(mul(column, row));                           // expect: 3 4 6 8
    Out[4] = int4(mul(row, wide), mul(row, column));           // expect: 19 26 33 11
    Out[5] = int4(mul(tall, column), mul(two.y, two.y));       // expect: 9 12 15 4
    Out[6] = int4(mul(wide, two.y)[1], mul(two.y, tall)[2].x); // expect: 8 10 12 6
    Out[7] = int4(mul(row, two), mul(two, column), transpose(row)); // expect: 11 5 3 4
}
