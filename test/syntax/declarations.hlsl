// Less common ways to write a declaration.
cbuffer Constants { int given; } // data: 4
;;
typedef int Pair[2], Single;
typedef struct { int a; } Anonymous;
struct Tagged { int a;; };
enum Color : unsigned int { RED = 1, GREEN, };
int const static late_modifiers = 9;
int nothing(void) { return 1; }
int unnamed(int, float[2]) { return 2; }
int pair(int a)[2] { int result[2] = {a, a + 1,}; return result; }
RWStructuredBuffer<int> Out;

[numthreads(1, 1, 1)]
void main()
{
    Pair p = pair(given);
    struct Tagged tagged = {3};
    unsigned int2 u = 6;
    float floats[2] = (float[2])0;
    Out[0] = p[1];                           // expect: 5
    Out[1] = tagged.a + ((Anonymous)2).a;    // expect: 5
    Out[2] = GREEN + late_modifiers;         // expect: 11
    Out[3] = nothing() + unnamed(0, floats); // expect: 3
    Out[4] = u.y;                            // expect: 6
}
