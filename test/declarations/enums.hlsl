// Enumerators count on from the last value, and may use earlier ones.
RWStructuredBuffer<int> Out;

enum Plain { A, B = 5, C, D = B | 8 };
enum class Scoped : uint { A = 2, B = A * 2, C };
struct Holder { enum Inner { X = -1, Y }; };

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = C;              // expect: 6
    Out[1] = Plain::D;       // expect: 13
    Out[2] = (int)Scoped::C; // expect: 5
    Out[3] = Holder::Y;      // expect: 0
}
