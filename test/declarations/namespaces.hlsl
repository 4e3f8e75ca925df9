// Namespaces nest and reopen; `using` and the types of arguments bring names into view.
RWStructuredBuffer<int> Out;

static const int value = 1;
namespace outer {
static const int value = 2;
namespace inner {
int get() { return value * 10 + ::value; }
}
struct Tag { int n; };
int twice(Tag tag) { return tag.n * 2; }
int later();
}
namespace outer {
int pick(int) { return 1; }
}
namespace other {
int pick(float) { return 2; }
static const int only = 7;
}
int outer::later() { return value; }

using namespace outer;
using namespace other;
using outer::inner::get;

[numthreads(1, 1, 1)]
void main()
{
    outer::Tag tag = {4};
    Out[0] = get();                    // expect: 21
    Out[1] = twice(tag);               // expect: 8
    Out[2] = pick(1) * 10 + pick(1.f); // expect: 12
    Out[3] = later() + only;           // expect: 9
}
