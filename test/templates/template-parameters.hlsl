// A template can take a struct or alias template, also by default and by deduction.
RWStructuredBuffer<int> Out;

template <typename T> struct One { T a; };
template <typename T> struct Two { T a, b; };
template <typename T> using Triple = vector<T, 3>;

template <typename T, template <typename> class Holder = Two> struct Size
{
    static const int value = sizeof(Holder<T>);
};

template <typename T> struct AsDouble;
template <template <typename U> class Holder, typename T> struct AsDouble<Holder<T> >
{
    using type = Holder<double>;
};

template <template <typename> class Holder, typename T> int grown(Holder<T> holder)
{
    return Size<vector<T, 4>, Holder>::value + holder.a;
}

[numthreads(1, 1, 1)]
void main()
{
    Two<int> two = {1, 2};
    Out[0] = Size<int, One>::value;               // expect: 4
    Out[1] = Size<int>::value;                    // expect: 8
    Out[2] = Size<int, Triple>::value;            // expect: 12
    Out[3] = sizeof(AsDouble<Two<int> >::type);   // expect: 16
    Out[4] = grown(two);                          // expect: 33
}
