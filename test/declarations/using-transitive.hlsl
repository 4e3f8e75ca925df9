// A directive brings along those of its namespace, and all their overloads compete.
RWStructuredBuffer<int> Out;

namespace outer
{
    namespace inner { int pick(int x) { return 1; } static const int deep = 7; }
    using namespace inner;
    int pick(float x) { return 2; }
}
namespace late { int pick(bool x) { return 3; } }
using namespace outer;
int before() { return pick(1) * 10 + pick(1.5f); }
namespace outer { using namespace late; }

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = before();       // expect: 12
    Out[1] = pick(true);     // expect: 3
    Out[2] = deep;           // expect: 7
    Out[3] = outer::pick(1); // expect: 2
}
