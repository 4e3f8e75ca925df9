// The functions evaluate every operand; the operators of HLSL 2021 skip what they do not need.
StructuredBuffer<int> In; // data: 1 0
RWStructuredBuffer<int2> Out;

static int calls;
int count(int value) { ++calls; return value; }
int2 report(int value) { int2 both = int2(value, calls); calls = 0; return both; }

[numthreads(1, 1, 1)]
void main()
{
    bool yes = In[0], no = In[1];
    Out[0] = report(select(yes, count(5), count(6)));  // expect: 5 2
    Out[1] = report(select(false, count(5), 6));       // expect: 6 1
    Out[2] = report(and(no, count(1)));                // expect: 0 1
    Out[3] = report(or(true, count(0)));               // expect: 1 1
    Out[4] = report(yes ? count(5) : count(6));        // expect: 5 1
    Out[5] = report(false ? count(5) : 6);             // expect: 6 0
    Out[6] = report(no && count(1));                   // expect: 0 0
    Out[7] = report(true || count(0));                 // expect: 1 0
    Out[8] = report(true && count(0));                 // expect: 0 1
}
