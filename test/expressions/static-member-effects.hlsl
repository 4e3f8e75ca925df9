// The object that names a static member is still evaluated, once.
RWStructuredBuffer<int> Out;

struct Counter {
    static const int step = 7;
    static int total;
    enum { three = 3 };
    static int two() { return 2; }
    int unused;
};
int Counter::total = 4;

static int calls;
Counter make() { calls++; return (Counter)0; }

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = make().step + make().total + make().three + make().two(); // expect: 16
    Out[1] = calls;                                                    // expect: 4
    Counter pair[2];
    int sized[pair[1].step];
    pair[0].total = sizeof(sized);
    Out[2] = Counter::total; // expect: 28
}
