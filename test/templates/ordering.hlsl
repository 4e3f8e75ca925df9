// Of the patterns that fit, the one that fits the least else is chosen.
RWStructuredBuffer<int> Out;

template <typename T, typename U> int rank(T, U) { return 1; }
template <typename T> int rank(T, T) { return 2; }
template <typename T, int N> int depth(T list[N]) { return 1; }
template <typename T, int N, int M> int depth(T list[N][M]) { return 2; }

template <typename T, typename U> struct Kind { static const int value = 1; };
template <typename T> struct Kind<T, T> { static const int value = 2; };
template <typename T> struct Kind<vector<T, 2>, vector<T, 2> > { static const int value = 3; };

[numthreads(1, 1, 1)]
void main()
{
    int row[2], grid[2][3];
    Out[0] = rank(1, 1.0f) * 10 + rank(1, 1); // expect: 12
    Out[1] = depth(row) * 10 + depth(grid);   // expect: 12
    Out[2] = Kind<int, int>::value * 10 + Kind<int2, int2>::value; // expect: 23
}
