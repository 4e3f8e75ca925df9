// Templates are compared by what their types are, however those are spelt.
RWStructuredBuffer<int> Out;

typedef uint Count;
namespace n { template <typename T, int N = 2> struct Box { T v; }; }
using namespace n;

template <typename T> int first(vector<T, 1 + 1> v, Count c, n::Box<T> b);
template <typename U> int first(vector<U, 2> v, uint c, Box<U, 2> b) { return v.x + c + b.v; }

template <typename T> using Pair = vector<T, 2>;
template <typename T, int N> int rank(vector<T, N> v) { return 1; }
template <typename T> int rank(Pair<T> v) { return 2; }

template <typename T> static const int depth = 0;
template <typename T> static const int depth<Box<T> > = depth<T> + 1;

namespace m { template <typename T> struct Base { T v; }; template <typename T, int N> struct Twin; }
template <> struct m::Twin<float, 0> : Base<int> {};
template <int N> struct m::Twin<int, N> : Base<int> { Base<int> other; };

[numthreads(1, 1, 1)]
void main()
{
    Box<int> box = {100};
    Out[0] = first(int2(1, 2), 10, box);                       // expect: 111
    Out[1] = rank(int2(0, 0)) * 10 + rank(int3(0, 0, 0));      // expect: 21
    Out[2] = depth<Box<Box<int> > >;                           // expect: 2
    Out[3] = sizeof(m::Twin<float, 0>) + sizeof(m::Twin<int, 5>); // expect: 12
}
