// A template sees an overload that is declared after it only through the type of an argument.
RWStructuredBuffer<int> Out;

struct Tag { int unused; };
int kind(int) { return 1; }
template <typename T> int kind_of(T x) { return kind(x); }
int kind(float) { return 2; }
int kind(Tag) { return 3; }

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = kind_of(1.5f);   // expect: 1
    Out[1] = kind(1.5f);      // expect: 2
    Out[2] = kind_of((Tag)0); // expect: 3
}
