// A compound assignment computes in the common type; inout arguments are copied and never alias.
StructuredBuffer<int> In; // data: 7
RWStructuredBuffer<int2> Out;

int2 step_both(inout int a, inout int b) { a += 1; b += 10; return int2(a, b); }
void halve(inout float value) { value /= 2; }

[numthreads(1, 1, 1)]
void main()
{
    int n = In[0];
    int2 v = n;
    v *= float2(0.5, 1.5);
    Out[0] = v;                    // expect: 3 10
    v <<= 2u;
    Out[1] = v;                    // expect: 12 40
    Out[2] = int2(v.x++, --v.y);   // expect: 12 39
    Out[3] = v = n = 5;            // expect: 5 5
    bool flag = n;
    flag ^= 1;
    Out[4] = int2(flag, (n++, n)); // expect: 0 6
    Out[5] = step_both(n, n);      // expect: 7 16
    n = In[0];
    halve(n);
    Out[6] = n;                    // expect: 3 3
}
