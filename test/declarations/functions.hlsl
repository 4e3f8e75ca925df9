// Prototypes, default arguments, and overloads that differ in direction.
RWStructuredBuffer<int> Out;

int add(int a, int b = 10);
int early() { return add(1); }
int add(int first, int second) { return first + second; }
int halve(int n, out int rest = 0) { rest = n % 2; return n / 2; }
int pair(int n)[2] { int both[2] = {n, -n}; return both; }

[numthreads(1, 1, 1)]
void main()
{
    int rest;
    Out[0] = early();        // expect: 11
    Out[1] = add(2);         // expect: 12
    Out[2] = halve(9);       // expect: 4
    Out[3] = halve(7, rest); // expect: 3
    Out[4] = rest;           // expect: 1
    Out[5] = pair(6)[1];     // expect: -6
}
