// Types are found through namespaces, bases, aliases and `using`.
namespace outer {
namespace inner { typedef int Number; }
struct Base { using Count = int; };
}
namespace outer { static const int value = 5; }
struct Derived : outer::Base {
    int minus_two() { return (Count) - 2; }
    int unused;
};
typedef Derived Alias;
RWStructuredBuffer<int> Out;

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = (outer::inner::Number) - 1; // expect: -1
    Out[1] = (::outer::value) - 1;       // expect: 4
    Derived derived = (Derived)0;
    Out[2] = derived.minus_two();        // expect: -2
    Out[3] = (Alias::Count) - 3;         // expect: -3
    {
        using namespace outer::inner;
        Out[4] = (Number) - 4;           // expect: -4
    }
    using outer::inner::Number;
    Out[5] = Number(6);                  // expect: 6
}
