// A candidate whose signature cannot be formed drops out quietly.
RWStructuredBuffer<int> Out;

template <bool B, typename T = void> struct EnableIf {};
template <typename T> struct EnableIf<true, T> { using type = T; };

template <typename T> typename EnableIf<sizeof(T) == 4, int>::type size(T) { return 4; }
template <typename T> typename EnableIf<sizeof(T) != 4, int>::type size(T) { return -1; }

template <typename T> using Void = void;
template <typename T, typename = void> struct HasType { static const bool value = false; };
template <typename T> struct HasType<T, Void<typename T::type> > { static const bool value = true; };

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = size(1.f);                        // expect: 4
    Out[1] = size(int2(0, 0));                 // expect: -1
    Out[2] = HasType<EnableIf<true> >::value;  // expect: 1
    Out[3] = HasType<EnableIf<false> >::value; // expect: 0
    Out[4] = HasType<int>::value;              // expect: 0
}
