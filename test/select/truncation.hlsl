// A longer vector is cut to fit, with a warning.
StructuredBuffer<int4> In; // data: 1 0 3 4
RWStructuredBuffer<int2> Out;

[numthreads(1, 1, 1)]
void main()
{
    int4 v = In[0];
    Out[0] = select(v.xy, v, v.wz); // expect: 1 3
                                    // warning: implicit truncation from 'int4' to 'int2'
}
