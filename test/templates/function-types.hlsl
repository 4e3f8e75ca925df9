// A function's type can be a template's argument, and be taken apart by a partial specialization.
// args(fine):
// args(wrong): -DWRONG
RWStructuredBuffer<int> Out;

template <typename F> struct Traits { static const int arity = -1; };
template <typename R> struct Traits<R()> { static const int arity = 0; };
template <typename R, typename A> struct Traits<R(A)>
{
    static const int arity = 1;
    using Result = R;
};
template <typename R, typename A, typename B> struct Traits<R(A, B)> { static const int arity = 2; };
template <typename R, typename A> struct Traits<R(A, A)> { static const int arity = 22; };
template <typename F> struct Holder { F held; }; // error(wrong): 'float(int, uint2)' is the type of a function
template <int N> int number() { return N; }

[numthreads(1, 1, 1)]
void main()
{
#ifndef WRONG
    Out[0] = Traits<int>::arity;
    Out[1] = Traits<void()>::arity + Traits<float(void)>::arity;
    Out[2] = Traits<vector<float, 3>(Texture2D<float>)>::arity;
    Out[3] = Traits<void(int, const float)>::arity;
    Out[4] = Traits<void(int, int)>::arity;
    Out[5] = sizeof(Traits<double(int)>::Result);
    Out[6] = std::is_same<int(float), int(float)>::value + 2 * std::is_same<int(float), int(int)>::value;
    Out[7] = number<int(float(7))>();
    // expect(fine) Out: -1 0 1 2 22 8 1 7
#else
    Holder<float(int, uint2)> holder;
    Traits<int(void, int)> traits; // error(wrong): a parameter cannot have the type 'void'
#endif
}
