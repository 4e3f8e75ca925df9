// An instance of a variable template is a global like any other, and follows the declared ones.
template <typename T> T Scale;
template <typename T> RWStructuredBuffer<T> Sink;
template <typename T> groupshared T Scratch;
template <typename T> static const auto Two = (T)2;

void drain() { Sink<float>[0] = Scale<float>; }

RWStructuredBuffer<int> Out;
int Base;
// data $Globals: i32 10 f32 2.5 i32 3

// check: OpDecorate %Out Binding 0
// check: OpDecorate %Sink Binding 2
[numthreads(1, 1, 1)]
void main()
{
    drain();
    Scratch<int> = Base + Scale<int>;
    int list[Two<int>] = {Scratch<int>, Scale<float> * 2};
    Out[0] = list[0]; // expect: 13
    Out[1] = list[1]; // expect: 5
}
