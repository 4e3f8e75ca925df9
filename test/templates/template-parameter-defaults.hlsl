// The defaults of a parameter that stands for a template come before those of its argument.
RWStructuredBuffer<int> Out;

template <typename T, int N = 2> struct List { T items[N]; static const int count = N; };
template <typename T, typename U> struct Pair { T first; U second; };

template <template <typename, int = 3> class C> struct Three { C<int> some; C<int, 5> more; };
template <typename X, template <typename T = X, typename = T[2]> class P> struct Both { P<> pair; };
template <template <typename, int = 4> class V> int width() { return sizeof(V<int>); }
template <template <typename, int = 3> class C, typename T> int length_of(C<T> list) { return list.count; }

template <typename T> struct IsThree { static const int value = 0; };
template <template <typename, int = 3> class C, typename T> struct IsThree<C<T> > { static const int value = 1; };

[numthreads(1, 1, 1)]
void main()
{
    Three<List> three = (Three<List>)0;
    Out[0] = three.some.count;                // expect: 3
    Out[1] = three.more.count;                // expect: 5
    Out[2] = sizeof(Both<int, Pair>);         // expect: 12
    Out[3] = width<vector>();                 // expect: 16
    Out[4] = length_of(three.some);           // expect: 3
    Out[5] = IsThree<List<int, 3> >::value;   // expect: 1
    Out[6] = IsThree<List<int> >::value;      // expect: 0
}
