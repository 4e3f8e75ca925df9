// In HLSL 202x, `__decltype` of storage that is not plainly named is a reference, which templates
// can tell from the type itself.
// args: -HV 202x
RWStructuredBuffer<int> Out;

template <typename T> struct Void { using type = void; };
template <typename T, typename = void> struct IsReference { static const bool value = true; };
template <typename T> struct IsReference<T, typename Void<T[1]>::type> { static const bool value = false; };
template <typename T> struct Refer { static T member[1]; using type = __decltype(member[0]); };

template <typename T> struct Kind { static const int value = 0; };
template <typename T> struct Kind<const T> { static const int value = 1; };
template <> struct Kind<Refer<int>::type> { static const int value = 2; };
template <> struct Kind<Refer<const int>::type> { static const int value = 3; };

struct Pair { int2 both; };
int passed(inout int changed, int kept)
{
    return Kind<__decltype(changed)>::value * 10 + Kind<__decltype(kept)>::value;
}

[numthreads(1, 1, 1)]
void main()
{
    Pair pair = {1, 2};
    const int fixed[1] = {1};
    Out[0] = IsReference<__decltype(pair.both)>::value;   // expect: 0
    Out[1] = IsReference<__decltype(pair.both.x)>::value; // expect: 1
    Out[2] = IsReference<__decltype((pair))>::value;      // expect: 1
    Out[3] = Kind<__decltype(fixed[0])>::value;           // expect: 3
    Out[4] = Kind<const Refer<int>::type>::value;         // expect: 2
    Out[5] = passed(pair.both.x, 1);                      // expect: 20
}
