// `precise` reaches the arithmetic behind a variable, a field or a result, and no other.
// check-count: 4 NoContraction
StructuredBuffer<float> In; // data: 2 3 4
RWStructuredBuffer<float> Out;
struct Pair { precise float exact; float loose; };

precise float halved(float x) { return x / 2; }

[numthreads(1, 1, 1)]
void main()
{
    precise float sum = In[0] * In[1] + In[2];
    Pair pair;
    pair.exact = In[2] - In[0];
    pair.loose = In[1] + In[1];
    Out[0] = sum;           // expect: 10
    Out[1] = pair.exact;    // expect: 2
    Out[2] = pair.loose;    // expect: 6
    Out[3] = halved(In[1]); // expect: 1.5
}
