// A shader in HLSL 2018. Its expectations hold before and after --fix.
StructuredBuffer<int4> In; // data: 1 0 -3 4  0 0 5 -6
RWStructuredBuffer<int4> Out;

#define POSITIVE(x) ((x) > 0 ? (x) : 0)
#define TWICE(x) ((x) + (x))

int4 flip(int4 v)
{
    return(v < 0)?-v:v;
}

[numthreads(1, 1, 1)]
void main()
{
    int4 a = In[0], b = In[1];
    int count = 0;
    Out[0] = a ? b : 7;                          // expect: 0 7 5 -6
    Out[1] = a && b || a > 0 ? a : b < 0 ? 8 : 9; // expect: 1 9 -3 4
    Out[2] = POSITIVE(a) + POSITIVE(b.z);        // expect: 6 5 5 9
    Out[3] = TWICE(a || b ? 1 : 2);              // expect: 2 4 2 2
    Out[4] = flip(a);                            // expect: 1 0 3 4
    Out[5] = a /* mask */ ? count++, 1           // expect: 1 2 1 1
                          : (count++, 2);
    Out[6] = count;                              // expect: 2 2 2 2
    Out[7] = a.x > 0 && b.x == 0 ? a : b;        // expect: 1 0 -3 4
    Out[8] = (int4)(int2x2(a) ? int2x2(b) : 3);  // expect: 0 3 5 -6
}
