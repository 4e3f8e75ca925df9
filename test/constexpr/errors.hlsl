// What cannot be constant is an error only where a constant is needed, and a note says why.
uint Width;
static int Count;
int plain(int n) { return n; }

constexpr int reads(int n) { return n ? Width : 1; }   // note: 'Width' is not a constant
constexpr int calls(int n) { return plain(n); }        // note: 'plain' is not 'constexpr'
constexpr int divides(int n) { return 6 / n; }         // note: divides an integer by zero
constexpr int picks(int n) { int two[2] = {1, 2}; return two[n]; } // note: out of bounds
constexpr int spins(int n) { for (;;) {} return n; }   // note: too many steps
constexpr int waves(int n) { return WaveActiveSum(n); } // note: cannot be done at compile time
constexpr int keeps(int n) { static int seen; return seen++; } // note: exists only at run time
constexpr int later(int n);
constexpr int broken(int n) { return missing; }        // error: undeclared identifier 'missing'

static int fine[reads(0)];
static int quiet[broken(0)];
static int a[reads(1)];             // error: must be a constant
constexpr int b = calls(1);         // error: 'b' is 'constexpr', so its value must be known
enum { C = divides(0) };            // error: not known at compile time
static vector<int, picks(2)> d;     // error: a template argument must be known
static_assert(spins(1), "");        // error: must be known at compile time
constexpr int e = keeps(1);         // error: must be known at compile time
constexpr int f = later(1);         // error: must be known // note: 'later' is not defined yet
constexpr int g;                    // error: needs an initializer, as it is 'constexpr'
constexpr groupshared int h = 1;    // error: cannot be used together // warning: is ignored
struct S { constexpr int field; };  // error: 'constexpr' cannot be used on a field
void takes(constexpr int n);        // error: 'constexpr' cannot be used on a parameter
constexpr int loads(Buffer<int> b); // error: takes and returns only numbers

static_assert(1 > 2, "wrong way");  // error: static assertion failed: wrong way
static_assert(true, 2);             // error: takes a condition, and then perhaps a string
template <int N> struct Even { static_assert(N % 2 == 0, "odd"); }; // error: failed: odd
static Even<2> two;
static Even<3> three;

[numthreads(waves(1), 1, 1)]        // error: needs a constant integer
void main()
{
    static_assert(false);           // error: static assertion failed
    static_assert();                // error: takes a condition
    static_assert(Count == 0);      // error: must be known at compile time
}
