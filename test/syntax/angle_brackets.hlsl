// `<` opens template arguments only after a template, and is a comparison elsewhere.
template <int N> int twice() { return 2 * N; }
template <typename T> struct Box { T value; };
struct Scaler {
    int early() { return by<3>(); }
    template <int N> int by() { return N * x; }
    int x;
};
template <typename T> int dependent(T t) { return t.template by<5>(); }
int both(bool a, bool b) { return a + 2 * b; }

ByteAddressBuffer In; // data: u32 7 8
RWStructuredBuffer<int> Out;

[numthreads(1, 1, 1)]
void main()
{
    Scaler s = {2};
    Out[0] = twice<(4 > 3)>();                  // expect: 2
    Out[1] = twice<(8 >> 1)>();                 // expect: 8
    Out[2] = s.by<4>();                         // expect: 8
    Out[3] = s.early();                         // expect: 6
    Out[4] = dependent(s);                      // expect: 10
    Out[5] = both(s.x < int(3), s.x > (4));     // expect: 1
    Out[6] = In.Load<vector<int, 2> >(0).y;     // expect: 8
    Box<Box<int> > nested = {9};
    Out[7] = nested.value.value;                // expect: 9
}
