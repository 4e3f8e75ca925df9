// A template sees the names around its definition, not those around its use.
RWStructuredBuffer<int> Out;

static const int bias = 1;
namespace lib {
template <typename T> struct Biased { static const int value = bias; };
template <typename T> T biased(T n) { return n + bias; }
static const int bias = 100;
}

[numthreads(1, 1, 1)]
void main()
{
    const int bias = 1000;
    Out[0] = lib::Biased<int>::value; // expect: 1
    Out[1] = lib::biased(10);         // expect: 11
}
