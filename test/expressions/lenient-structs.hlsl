// As in DXC, a method takes a const struct as inout, and a cast from zero passes over resources.
StructuredBuffer<int> In; // data: 5 6
RWStructuredBuffer<int> Out;

struct Item { int value; };
struct Counter { int bump(inout Item item) { return ++item.value; } };
struct View { int first; StructuredBuffer<int> items; };

[numthreads(1, 1, 1)]
void main()
{
    const Item item = {In[0]};
    Counter counter;
    Out[0] = counter.bump(item); // expect: 6
    Out[1] = item.value;         // expect: 5
    View view = (View)0;
    view.items = In;
    Out[2] = view.items[view.first + 1]; // expect: 6
}
