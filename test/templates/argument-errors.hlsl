// Template arguments of the wrong kind.
// args: -T lib_6_6
enum class Mode { fast };
template <int N> struct Count {};
template <Mode M> struct Moded {};
template <float F> struct Real {}; // error: must be an integer, a bool or an enum, found 'float'
template <bool B> struct Flag {};
template <int N> void same(Count<N>, Count<N>) {} // note: 'N' would have to be both 1 and 2
void plain(int) {} // note: it is not a template
template <typename T> void take(T) {} // note: has no type of its own
int unknown;

void use(Count<1> one, Count<2> two, Flag<true> flag)
{
    Count<unknown> a;  // error: must be known at compile time
    Count<0.5> b;      // error: must be a type, an integer, a bool or an enum
    Moded<0> c;        // error: expected a template argument of type 'Mode', found 'int'
    Real<1> d;
    same(one, two);    // error: no matching function
    take(ResourceDescriptorHeap[0]); // error: no matching function
    plain<int>(1);     // error: no matching function
    one = flag;        // error: cannot convert 'Flag<true>' to 'Count<1>'
    std::is_same<int>::value; // error: needs two types
}
