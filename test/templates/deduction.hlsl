// Arguments are deduced through vectors, matrices, arrays, objects, structs, bases and aliases.
RWStructuredBuffer<int> Out;
StructuredBuffer<int2> In; // data: 8 9

template <typename T> struct Box { T value; };
struct IntBox : Box<int> {};
template <typename T> using Pair = vector<T, 2>;

template <typename T, int N> int count(vector<T, N>) { return N; }
template <typename T, int R, int C> int count(matrix<T, R, C>) { return R * 10 + C; }
template <typename T, int N> T last(T items[N]) { return items[N - 1]; }
template <typename T> T first(StructuredBuffer<T> buffer) { return buffer[0]; }
template <typename T> T open(Box<T> box) { return box.value; }
template <typename T> T second(Pair<T> pair) { return pair.y; }
template <typename T> T halve(T n) { return n / 2; }
template <typename R = int, typename T> R convert(T n) { return (R)n; }

[numthreads(1, 1, 1)]
void main()
{
    int items[3] = {4, 5, 6};
    IntBox box;
    box.value = 7;
    Out[0] = count(float3(0, 0, 0));  // expect: 3
    Out[1] = count((int2x4)0);        // expect: 24
    Out[2] = last(items);             // expect: 6
    Out[3] = first(In).x;             // expect: 8
    Out[4] = open(box);               // expect: 7
    Out[5] = second(In[0]);           // expect: 9
    Out[6] = halve(5) * 10;           // expect: 20
    Out[7] = halve(5.0) * 10;         // expect: 25
    Out[8] = halve<float>(7) * 10;    // expect: 35
    Out[9] = convert(2.75) * 4;       // expect: 8
}
