// A number with a fraction that becomes an integer without a cast.
#define HALF 0.5
RWStructuredBuffer<int2> Out;

int twice(int n) { return 2 * n; }

[numthreads(1, 1, 1)]
void main()
{
    int n = 0.5;          // warning: 0.5 becomes 0 as it is converted to 'int'
    n += twice(-2.5f);    // warning: -2.5f becomes -2
    uint u = HALF;        // warning: 0.5 becomes 0 as it is converted to 'uint'
    n = +1.5;             // warning: 1.5 becomes 1
    Out[0] = int2(1.5, n); // warning: 1.5 becomes 1
    Out[1] = 3.0;
    Out[2] = (int)0.5 + int(1.5) + u;
    Out[3] = 0.3 * 64;
    Out[4] *= 0.5;
}
