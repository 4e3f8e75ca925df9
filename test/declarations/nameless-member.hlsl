// The fields of a nameless struct member are named as the owner's are.
struct Outer {
    int first;
    struct {
        int2 pair;
        struct { uint low : 4; uint high : 4; };
    };
    int sum() { return first + pair.y + high; }
};
struct Derived : Outer {};
RWStructuredBuffer<Outer> Stored;
RWStructuredBuffer<int> Out;

[numthreads(1, 1, 1)]
void main()
{
    static const Outer known = {1, 2, 3, 4, 5};
    Derived d = {known};
    d.pair.y += known.low;
    Out[0] = d.sum();        // expect: 13
    Stored[0] = d;
    Out[1] = Stored[0].high; // expect: 5
}
