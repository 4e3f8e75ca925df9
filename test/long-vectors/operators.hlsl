// Operators work on each component, and a scalar splats.
// args: -T cs_6_9
typedef vector<int, 6> int6;
StructuredBuffer<int6> In; // data: (1 2 3 4 5 6) (6 -5 4 -3 2 0)
RWStructuredBuffer<int6> Out;

[numthreads(1, 1, 1)]
void main()
{
    int6 a = In[0], b = In[1];
    Out[0] = a + b * 2;                // expect: 13 -8 11 -2 9 6
    Out[1] = -b % a;                   // expect: 0 1 -1 3 -2 0
    Out[2] = (a << 33) | (~a & 1);     // expect: 2 5 6 9 10 13
    Out[3] = a < b;                    // expect: 1 0 1 0 0 0
    Out[4] = or(!b, a == 2);           // expect: 0 1 0 0 0 1
    Out[5] = select(b > 0, a, -a);     // expect: 1 -2 3 -4 5 -6
    Out[6] = a[0] > 0 ? b : a;         // expect: 6 -5 4 -3 2 0
    Out[7] = a++;                      // expect: 1 2 3 4 5 6
    a *= 1.5;
    Out[8] = a;                        // expect: 3 4 6 7 9 10
    Out[9] = select(vector<bool, 6>(1, 0, 0, 1, 1, 0), b, 7); // expect: 6 7 7 -3 2 7
    int6 known = {1, 2, 3, 4, 5, 6};
    known[1] = 9;
    Out[10] = -known * known + (int6)(vector<float, 6>)known; // expect: 0 -72 -6 -12 -20 -30
    int6 sum = 0;
    for (int i = 0; i < b[0]; i++) {
        if (i & 1)
            sum += b;
        else
            sum[5]++;
    }
    Out[11] = sum;                     // expect: 18 -15 12 -9 6 3
}
