// A copy of a struct does not copy the arrays that are only read from it.
// check-not: OpVariable ... Function
// check-not: OpVariable ... Private
// check-count: 1 OpLoopMerge
struct Inner { int bias; int weights[40]; };
struct Model { int scale; Inner inner; void grow() { scale *= 2; } };
StructuredBuffer<Model> Models; // data: 1 2 100..139
StructuredBuffer<int> In;       // data: 3
cbuffer Frame
{
    int4 Frame_Table[50]; // data: 0..199
};
static const struct { int first; int4 table[50]; } View = {In[0], Frame_Table};
RWStructuredBuffer<int> Out;

[numthreads(1, 1, 1)]
void main()
{
    Model model = Models[0];
    for (int i = 0; i < In[0]; i++) {
        model.grow();
        model.inner.bias += model.inner.weights[i];
    }
    Out[0] = model.scale;                // expect: 8
    Out[1] = model.inner.bias;           // expect: 305
    Out[2] = View.table[View.first].y;   // expect: 13
}
