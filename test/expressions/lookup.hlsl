// A callee is also sought beside its arguments' types, and an intrinsic comes before an overload.
namespace shapes {
struct Square { int side; };
int area(Square square) { return square.side * square.side; }
int abs(int value) { return 42; }
}
int abs(int value) { return 43; }
StructuredBuffer<int> In; // data: -3
RWStructuredBuffer<int3> Out;

[numthreads(1, 1, 1)]
void main()
{
    shapes::Square square = {In[0]};
    Out[0] = int3(area(square), abs(In[0]), shapes::abs(In[0])); // expect: 9 3 42
}
