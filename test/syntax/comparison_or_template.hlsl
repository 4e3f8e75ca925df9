// A `<` after a member or before a type's name may still compare.
RWStructuredBuffer<int> Out;
struct Range { int Load, end; };
template <int N> struct Count { static const int value = N; };

[numthreads(1, 1, 1)]
void main()
{
    Range range = {1, 2};
    int i = 2;
    Out[0] = range.Load < range.end;       // expect: 1
    Out[1] = (range.Load < 0) > (i - 3);   // expect: 1
    Out[2] = i < Count<3>::value;          // expect: 1
    Out[3] = i < int(1.5);                 // expect: 0
    Out[4] = i < vector<int, 2>(1, 5).y;   // expect: 1
    Out[5] = i < unsigned(2);              // expect: 0
}
