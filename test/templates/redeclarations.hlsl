// A template may be declared before it is defined, with other names for its parameters.
RWStructuredBuffer<int> Out;

template <typename T, int N = 2> struct List;
template <typename U, int M> struct List { U items[M]; };

template <int N> int last(int list[N > 1 ? N + 1 : sizeof(N)], List<int, N> other);
template <int M> int last(int list[M > 1 ? M + 1 : sizeof(M)], List<int, M> other)
{
    return list[M] + other.items[M - 1];
}

template <typename T, typename U> struct Pair { U second; int kind(); };
template <typename T> struct Pair<T, T>;
template <typename T> struct Pair<T, T> { T both; int kind(); static int count; };
template <typename T> int Pair<T, T>::kind() { return 2; }
template <> int Pair<int, int>::count = 30;
static Pair<int, float> mixed;
template <typename T, typename U> int Pair<T, U>::kind() { return 1; }

[numthreads(1, 1, 1)]
void main()
{
    int three[3] = {1, 2, 3};
    List<int> two = {10, 20};
    Pair<int, int> same;
    Out[0] = last(three, two);                // expect: 23
    Out[1] = mixed.kind();                    // expect: 1
    Out[2] = same.kind() + same.count;        // expect: 32
}
