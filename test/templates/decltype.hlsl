// __decltype names the type of an expression, and an invalid one only rules out its candidate.
RWStructuredBuffer<int> Out;

template <typename T> T some();
template <typename T> using Void = void;
struct Square { int side; int area() { return side * side; } using Unit = uint; };
struct Point { int at; };

template <typename T, typename = void> struct Has { static const int value = 0; };
template <typename T> struct Has<T, Void<__decltype(some<T>().area())> > { static const int value = 1; };
template <typename T> struct Has<T, Void<__decltype(some<T>().at)> > { static const int value = 2; };

template <typename T> __decltype(some<T>().area()) measure(T shape) { return shape.area(); }
template <typename T> __decltype(some<T>().at) measure(T shape) { return -shape.at; }

static int calls = 0;
float counted() { return ++calls; }

[numthreads(1, 1, 1)]
void main()
{
    Square square = {3};
    Point spot = {4};
    Out[0] = Has<Square>::value * 100 + Has<Point>::value * 10 + Has<float>::value; // expect: 120
    Out[1] = measure(square);                                    // expect: 9
    Out[2] = measure(spot);                                      // expect: -4
    const __decltype(counted() + 1) part = 2.5;
    Out[3] = part * 2 + calls;                                   // expect: 5
    Out[4] = (__decltype(square)::Unit)-1 > 0;                   // expect: 1
    Out[5] = std::is_same<__decltype(1 > 2, spot.at), int>::value; // expect: 1
}
