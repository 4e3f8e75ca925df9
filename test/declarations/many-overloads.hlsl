// A long list of overloads or partial specializations gives the same choices as a short one.
RWStructuredBuffer<int> Out;

template <int N> struct Tag {};
template <typename T, typename U> struct Code { static const int value = -1; };
#define ONE(n) int pick(Tag<n> tag, float x) { return n; } \
    template <typename U> struct Code<Tag<n>, U> { static const int value = n; };
#define FIVE(n) ONE(n##0) ONE(n##1) ONE(n##2) ONE(n##3) ONE(n##4)
FIVE(1) FIVE(2) FIVE(3) FIVE(4)
template <int N> struct Code<Tag<N>, bool[2]> { static const int value = -2; };
struct Derived : Tag<22> {};
int pick(Tag<31> tag, int x);
int pick(Tag<31> other, int y) { return 100; }
int pick(int a, int b) { return 200; }
template <typename T> int pick(T a, Tag<0> b) { return 300; }

[numthreads(1, 1, 1)]
void main()
{
    Tag<31> tag;
    Derived derived;
    Out[0] = pick(tag, 1.0);                // expect: 31
    Out[1] = pick(tag, 1);                  // expect: 100
    Out[2] = pick(derived, 1.0f);           // expect: 22
    Out[3] = pick(1u, 2u);                  // expect: 200
    Out[4] = pick(1, (Tag<0>)0);              // expect: 300
    Out[5] = Code<Tag<43>, int>::value;     // expect: 43
    Out[6] = Code<Tag<5>, int>::value;      // expect: -1
    Out[7] = Code<Tag<5>, bool[2]>::value;  // expect: -2
}
