// Default arguments see later members, and a method replaces one that `using` brought in.
RWStructuredBuffer<int> Out;

struct Base {
    int get(int n = fallback) { return n; }
    int get(int2 n) { return n.y; }
    static const int fallback = 4;
};
struct Derived : Base {
    using Base::get;
    int get(int2 n) { return -n.y; }
};

// A default need not suit an instance that does not use it.
template <typename T> T first(T a, T b = 2) { return a; }
struct Handle { RWStructuredBuffer<int> buffer; };

[numthreads(1, 1, 1)]
void main()
{
    Derived derived;
    Handle handle = {Out};
    Out[0] = derived.get();              // expect: 4
    Out[1] = derived.get(int2(1, 2));    // expect: -2
    first(handle, handle).buffer[2] = first(7); // expect: 7
}
