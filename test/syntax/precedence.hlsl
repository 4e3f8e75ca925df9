// Operators bind and associate as in C++.
// args: -Wno-shift-op-parentheses
StructuredBuffer<int> In; // data: 2 3 4
RWStructuredBuffer<int> Out;

[numthreads(1, 1, 1)]
void main()
{
    int a = In[0], b = In[1], c = In[2];
    Out[0] = a + b * c;           // expect: 14
    Out[1] = c - b - a;           // expect: -1
    Out[2] = a << b - 1;          // expect: 8
    Out[3] = c | b ^ a & b;       // expect: 5
    Out[4] = a < b == b < c;      // expect: 1
    Out[5] = a > b ? 1 : b > c ? 2 : 3; // expect: 3
    Out[6] = -a * -b % c;         // expect: 2
    Out[7] = (int)2.5 * a;        // expect: 4
    a < b ? a = 10 : a = 20;
    Out[8] = a;                   // expect: 10
    a = b += c;
    Out[9] = a;                   // expect: 7
    Out[10] = (a++, a);           // expect: 8
    Out[11] = sizeof(int) - 1;    // expect: 3
}
