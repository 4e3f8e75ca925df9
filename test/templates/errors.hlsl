// Mistakes in arguments and in instances, which say where they were asked for.
// args: -T lib_6_6
template <typename T, int N> struct Array { T items[N]; }; // error: must be positive, found -1
template <typename T> T add(T a, T b) { return a + b; } // note: both 'float' and 'int'
template <typename T> T member(T a) { return a.missing; } // error: no member named 'missing'
template <typename T> T unused(T a) { return a + typo; } // error: undeclared identifier 'typo'
struct S { int n; };

static Array<int> a;       // error: expected a value for the template parameter 'N'
static Array<1, 1> b;      // error: expected a type for the template parameter 'T'
static Array<int, 1, 1> c; // error: too many template arguments
static Array<int, -1> d;   // note: in the instantiation of 'Array<int, -1>'
static Array<int, 1> e;
template <> struct Array<int, 1> {}; // error: is specialized after it has been used
template <> int add(int a);          // error: no function template 'add' matches

void f(float x, int n, S s)
{
    add(x, n); // error: 'add'
    member(s); // note: in the instantiation of 'member'
}
