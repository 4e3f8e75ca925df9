// The host sets a uniform, so its initializer is ignored.
const int Scale = 4; // warning: the initializer of 'Scale' is ignored
// data $Globals: 7
cbuffer Block {
    static const int kept = 2;
    int Offset; // data: 1
}
RWStructuredBuffer<int> Out;

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = Scale * kept + Offset; // expect: 15
}
