// std::is_same needs no header, and a namespace of that name can stand beside it.
RWStructuredBuffer<int4> Out;
template <typename T> int is_real() { return std::is_same<T, float>::value; }
template <typename T> struct IsInt : std::is_same<T, int> {};
_Static_assert(std::is_same<vector<int, 2>, int2>::value, "one type");
namespace std { static const int own = 7; }

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = int4(is_real<float>(), is_real<int>(), IsInt<int>::value, std::own); // expect: 1 0 1 7
    Out[1] = int4(std::true_type::value, std::false_type::value, std::is_same<int, const int>::value,
                  std::is_same<const int, int>::value);
    // expect: 1 0 1 0
}
