// An output argument is read once all arguments have run, and keeps what the callee leaves alone.
// args(inlined): -DHINT=
// args(called): -DHINT=[noinline]
StructuredBuffer<int> In; // data: 1
RWStructuredBuffer<float> Out; // data: 0*6 42

HINT int twice(inout int n) { return n *= 2; }
HINT int join(inout int first, int second) { return 100 * first + second; }
HINT void set_if(bool wanted, out float value) { if (wanted) value = 7; } // warning: is left unset
HINT void set_one(int index, out float values[3]) { values[index] = 9; }
HINT void ignore(out int value) {} // warning: is not set

[numthreads(1, 1, 1)]
void main()
{
    int n = In[0];
    Out[0] = join(n, twice(n)); // expect: 202
    float kept = 1.5;
    set_if(!In[0], kept);
    ignore(kept);
    Out[1] = kept;              // expect: 1.5
    set_if(In[0], kept);
    Out[2] = kept;              // expect: 7
    float list[3] = {4, 5, 6};
    set_one(In[0], list);
    Out[3] = list[0];           // expect: 4
    Out[4] = list[1];           // expect: 9
    Out[5] = list[2];           // expect: 6 42
    set_if(!In[0], Out[6]);
}
