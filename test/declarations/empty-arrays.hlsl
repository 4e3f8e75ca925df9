// A variable, a field or a typedef can be an array of no elements, which code can only subscript.
// args(fine):
// args(debug): -fspv-debug=vulkan-with-source
// args(copied): -DCOPIED
// args(wrong): -DWRONG
RWStructuredBuffer<int> Out;
static const int Lights = 0;
static float3 Colors[Lights], Ambient = 2;
groupshared int Tiles[Lights][4];
typedef float Nothing[Lights];

template <int N> int count() { int scratch[N]; return N; }

template <int N> struct Stack
{
    int below, items[N], above;
    int sum()
    {
        int total = below + above;
        for (int i = 0; i < N; i++)
            total += items[i];
        return total;
    }
};

[numthreads(1, 1, 1)]
void main()
{
    Stack<0> none = {1, 2};
    Stack<2> two = {1, 2, 3, 4};
    for (int i = 0; i < Lights; i++) {
        Ambient += Colors[i];
        none.items[i] = i;
        InterlockedAdd(Tiles[i][1], 1);
    }
    if (Lights > 0)
        Ambient = Colors[0];
#ifdef COPIED
    auto copy = Colors; // error(copied): 'Colors' is an array of no elements
#elif !defined WRONG
    Out[0] = count<0>() + count<3>() + Ambient.x;
    Out[1] = none.sum();
    Out[2] = two.sum();
    Out[3] = sizeof(none);
    // expect(fine) Out: 5 3 10 8
#else
    Out[1] = Tiles[0][0];     // error(wrong): index 0 is out of bounds
    Out[2] = sizeof(Colors);  // error(wrong): 'float3[]'
    float3 first[1] = Colors; // error(wrong): 'float3[]'
    int filled[0] = {1};      // error(wrong): must be positive, found 0
    int rows[2][0];           // error(wrong): must be positive, found 0
#endif
}
