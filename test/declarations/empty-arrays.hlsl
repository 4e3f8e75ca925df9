// A variable can be an array of no elements, as long as nothing uses it.
// args(unused):
// args(used): -DUSE
RWStructuredBuffer<int> Out;
static const int Lights = 0;
static float3 Colors[Lights], Ambient = 2;
groupshared int Tiles[Lights][4];

template <int N> int count() { int scratch[N]; return N; }

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = count<0>() + count<3>() + Ambient.x; // expect(unused): 5
#ifdef USE
    Out[1] = Tiles[0][0];   // error(used): 'Tiles' is an array of no elements
    int filled[0] = {1};    // error(used): must be positive, found 0
    int rows[2][0];         // error(used): must be positive, found 0
#endif
}
