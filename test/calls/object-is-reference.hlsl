// `this` is the object itself, so a method sees what its arguments and its other names do to it.
// args(inlined): -DHINT=
// args(called): -DHINT=[noinline]
// check-not(inlined): OpFunctionCall
// check(called): OpFunctionCall
StructuredBuffer<int> In; // data: 1
RWStructuredBuffer<int> Out;

struct Tally
{
    int sum;
    HINT int take() { return sum++; }
    HINT void add(int amount) { sum += amount; }
    HINT int add_and_peek();
};
static Tally everyone = {10};
int Tally::add_and_peek() { sum += 5; return everyone.sum; }

[numthreads(1, 1, 1)]
void main()
{
    Tally own = {In[0]};
    own.add(own.take());
    Out[0] = own.sum;                 // expect: 3
    Out[1] = everyone.add_and_peek(); // expect: 15
    Tally several[3] = {1, 2, 3};
    int i = In[0];
    several[i++].add(several[1].take() * i);
    Out[2] = several[1].sum;          // expect: 7
}
