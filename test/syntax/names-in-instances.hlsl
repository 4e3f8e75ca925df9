// The parser learns what a name is from the look-up that checks it, also in a template's instance.
RWStructuredBuffer<int> Out;

struct Other { template <int N> int size(int v) { return v + N; } };
struct Plain { int size; int Load; };

template <int N> struct Pick { static const int x = 4; };
template <> struct Pick<1> { using x = int; };

struct Inner { using type = int; };
template <typename T> struct Same { using type = T; };

template <typename T> int truncated(T object)
{
    return (Same<T>::type::type)2.5 + object.size<3>(0);
}
struct Both : Other { using type = int; };

struct Shade { int r; static const Shade Dark; };
static const Shade Shade::Dark = {9};

[numthreads(1, 1, 1)]
void main()
{
    Plain plain = {1, 7};
    Other other;
    Both both;
    int n = 5;
    Out[0] = plain.size < n && n > (1 + 1); // expect: 1
    Out[1] = plain.Load < n || n > (9);     // expect: 0
    Out[2] = other.size<2>(n);              // expect: 7
    static const int local = 1;
    Out[3] = (Pick<local - 1>::x) * n;      // expect: 20
    Out[4] = (Pick<local>::x) - 1.5;        // expect: -1
    typedef Same<Inner>::type Alias;
    Out[5] = (Alias::type)2.5;              // expect: 2
    Out[6] = truncated(both);               // expect: 5
    for (int Plain = 0, min = 0; Plain < 3 && min < 9; Plain++)
        n += Plain;
    Out[7] = n;                             // expect: 8
    Out[8] = Shade::Dark.r;                 // expect: 9
}
