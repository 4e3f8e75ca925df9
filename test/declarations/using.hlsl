// `using` reaches through nested namespaces and other directives, and into `vk`.
RWStructuredBuffer<int> Out;

namespace outer { namespace inner { int depth() { return 2; } } }
namespace middle { using namespace outer::inner; }
namespace front { using namespace middle; using namespace middle; }
using outer::inner::depth;
using outer::inner::depth;
namespace vk { uint scope() { return SubgroupScope; } }

[numthreads(1, 1, 1)]
void main()
{
    using namespace vk;
    Out[0] = front::depth() + depth();   // expect: 4
    Out[1] = scope() + WorkgroupScope;   // expect: 5
    Out[2] = bit_cast<int>(2.0f) >> 30;  // expect: 1
}
