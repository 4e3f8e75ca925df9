// An explicit instantiation is checked, though nothing calls it.
// args: -T lib_6_6
template <typename T> T twice(T x) { return x + x; }
template <typename T> int field(T x) { return x.missing; } // error: no member named 'missing'
template <typename T> struct Box { T v; int get() { return v.absent; } }; // error: no member named 'absent'
template <typename T> struct Good { T v; T get() { return v; } };
struct Plain {};

template float twice<float>(float);
template int twice(int);
template struct Good<int>;
template uint Good<uint>::get();
template int field(Plain);
template struct Box<Plain>;
template float twice(int, int); // error: must name an instance of a template
template struct Plain;          // error: must name an instance of a template

template <template <typename> class F> struct Takes {};
template <int N> struct Number {};
static Takes<Number> wrong; // error: has other parameters
static Takes<int> type;     // error: expected the name of a struct or alias template

template <typename T> void broken() { int x = ; }               // error: expected an expression
template <typename T> struct Late { void f(); };
template <typename T> void Late<T>::f() { return return; }      // error: expected
