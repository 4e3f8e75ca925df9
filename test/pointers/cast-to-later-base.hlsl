// static_pointer_cast reaches a base that follows an interface.
interface Shape { int area(); };
struct Base { int a; };
struct Square : Shape, Base { int b; int area() { return b * b; } };
struct Start { vk::BufferPointer<Square> square; };
[[vk::push_constant]] Start Push; // data: &Heap
// data Heap: i32 3 4 5 6
RWStructuredBuffer<int> Out;

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = vk::static_pointer_cast<Base>(Push.square).Get().a; // expect: 3
    Out[1] = Push.square.Get().a;                                // expect: 3
}
