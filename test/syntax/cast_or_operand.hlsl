// What `(name) - x` means depends on the innermost declaration of the name.
typedef int T;
RWStructuredBuffer<int> Out;

int with_parameter(int T) { return (T) - 1; }

struct Late {
    int get() { return (T) - 1; }
    int T;
};

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = (T) - 1;           // expect: -1
    Out[1] = with_parameter(5); // expect: 4
    {
        int T = 8;
        Out[2] = (T) - 1;       // expect: 7
    }
    Out[3] = (T) - 2;           // expect: -2
    for (int T = 3; T < 4; T++)
        Out[4] = (T) - 1;       // expect: 2
    Out[5] = (T) - 3;           // expect: -3
    Late late = {10};
    Out[6] = late.get();        // expect: 9
    int vector = 6, matrix = 7;
    Out[7] = vector < matrix;   // expect: 1
}
