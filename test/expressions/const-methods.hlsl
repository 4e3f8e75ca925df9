// A const object prefers a const method, and a derived struct can stand for its base as an output.
RWStructuredBuffer<int> Out;

struct Base {
    int n;
    int which() { return 1; }
    int which() const { return 2; }
    Base operator-() { Base negated = {-n}; return negated; }
    int operator()(int by) { return n * by; }
};
struct Derived : Base { int extra; };
void reset(inout Base base) { base.n = 7; }

[numthreads(1, 1, 1)]
void main()
{
    Base plain = {3};
    const Base fixed = {4};
    Derived derived = {1, 2};
    reset(derived);
    Out[0] = plain.which() * 10 + fixed.which(); // expect: 12
    Out[1] = derived.n * 10 + derived.extra;     // expect: 72
    Out[2] = (-plain)(5);                        // expect: -15
}
