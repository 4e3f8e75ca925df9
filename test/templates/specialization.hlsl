// The most special definition that fits is chosen.
RWStructuredBuffer<int> Out;

template <typename A, typename B = int> struct Which { static const int id = 0; };
template <typename A> struct Which<A, A> { static const int id = 1; };
template <typename T, int N, typename B> struct Which<vector<T, N>, B> { static const int id = 2; };
template <int N, typename B> struct Which<vector<float, N>, B> { static const int id = 3; };
template <> struct Which<bool, bool> { static const int id = 4; };

template <int N> struct Factorial { static const int value = N * Factorial<N - 1>::value; };
template <> struct Factorial<0> { static const int value = 1; };

template <typename T> int kind(T) { return 0; }
template <typename T, int N> int kind(vector<T, N>) { return 1; }
template <> int kind(uint) { return 2; }
int kind(float) { return 3; }

template <int N> int sum() { return N + sum<N - 1>(); }
template <> int sum<0>() { return 0; }

template <typename, typename> static const bool same = false;
template <typename T> static const bool same<T, T> = true;

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = Which<float>::id;      // expect: 0
    Out[1] = Which<int>::id;        // expect: 1
    Out[2] = Which<int2>::id;       // expect: 2
    Out[3] = Which<float2>::id;     // expect: 3
    Out[4] = Which<bool, bool>::id; // expect: 4
    Out[5] = Factorial<5>::value;   // expect: 120
    Out[6] = kind(true);            // expect: 0
    Out[7] = kind(int2(0, 0));      // expect: 1
    Out[8] = kind(1u);              // expect: 2
    Out[9] = kind(1.f);             // expect: 3
    Out[10] = sum<4>();             // expect: 10
    Out[11] = same<int, int> * 10 + same<int, uint>; // expect: 10
}
