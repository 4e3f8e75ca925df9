// A built-in template can be the argument of another, written out or deduced.
RWStructuredBuffer<int> Out;
StructuredBuffer<int> In; // data: 7

template <template <typename, int> class V> struct Pair { V<int, 2> both; };
template <template <typename, int, int> class M> struct Grid { M<int, 2, 3> cells; };
template <template <typename> class Source> int first(Source<int> source) { return source[0]; }
template <template <typename, int> class V, typename T, int N> int count(V<T, N> v) { return N; }

template <template <typename, int> class V> struct IsVector { static const int value = 0; };
template <> struct IsVector<vector> { static const int value = 1; };
template <typename T, int N> using List [[maybe_unused]] = T[N];

[numthreads(1, 1, 1)]
void main()
{
    Pair<vector> pair = {1, 2};
    Out[0] = pair.both.y;                 // expect: 2
    Out[1] = sizeof(Grid<matrix>);        // expect: 24
    Out[2] = first<StructuredBuffer>(In); // expect: 7
    Out[3] = first(In);                   // expect: 7
    Out[4] = count(float3(1, 2, 3));      // expect: 3
    Out[5] = IsVector<vector>::value;     // expect: 1
    Out[6] = IsVector<List>::value;       // expect: 0
}
