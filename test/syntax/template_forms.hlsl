// The rarer ways to write a template's parameters and arguments.
RWStructuredBuffer<int> Out;
enum Mode { SLOW = 1, FAST = 2 };
namespace math { struct Unit { int x; }; }

template <class T = int> struct Box {
    using Item = T;
    static const int size = sizeof(T);
    T value;
    template <int N> T times() { return value * N; }
    template <class U> int measure() { return sizeof(U); }
};
template struct Box<float>;
template <enum Mode M> int speed() { return M; }
template <int N = 6> int fallback() { return N; }
template <class B, typename B::Item N> int item() { return N; }
int unnamed(int = 1) { return 9; }

[numthreads(1, 1, 1)]
void main()
{
    Box<> box = {3};
    int sizes[2] = {1, 2};
    Out[0] = Box<>::size;                    // expect: 4
    Out[1] = speed<FAST>();                  // expect: 2
    Out[2] = fallback<>();                   // expect: 6
    Out[3] = item<Box<int>, 8>();            // expect: 8
    Out[4] = box.times<(4 > 1) + (8 >> 1)>(); // expect: 15
    Out[5] = box.measure< ::math::Unit>();   // expect: 4
    Out[6] = box.measure<Box<int2>>();       // expect: 8
    Out[7] = unnamed();                      // expect: 9
}
