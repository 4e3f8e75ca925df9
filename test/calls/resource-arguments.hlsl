// A function that stays one is lowered once for each set of resources that it is given.
// args(called): -DHINT=[noinline]
// args(debug): -DHINT= -O0
// check-count: 5 OpFunctionCall
// check-count: 5 OpFunction
StructuredBuffer<int> In;      // data: 1
StructuredBuffer<int> Tens;    // data: 10 20
StructuredBuffer<int> Each[2]; // data Each[0]: 100 200
                               // data Each[1]: 300 400
RWStructuredBuffer<int> Out;

struct Reader
{
    StructuredBuffer<int> from;
    int position;
    HINT int next() { return from[position++]; }
};
HINT int last(StructuredBuffer<int> from) { return from[1]; }

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = last(Tens);                    // expect: 20
    Out[1] = last(Each[In[0]]);             // expect: 400
    Out[2] = last(In[0] ? Each[0] : Tens);  // expect: 200
    Reader reader = {Tens, 0};
    Out[3] = reader.next();                 // expect: 10
    Out[4] = reader.next() + reader.position; // expect: 22
}
