// The attributes of C++ that DXC knows are known, and their warnings are no errors under -WX.
// args: -WX
RWStructuredBuffer<int> Out;

struct [[nodiscard]] Status { int code; };
[[nodiscard("it is the point")]] int one() { return 1; }
template <typename T> [[nodiscard]] T same(T value) { return value; }
[[nodiscard]] void nothing() {}
[[deprecated("use one")]] int two() { return 2; }
[[carries_dependency]] Status attempt() { return (Status)3; }
enum class [[nodiscard]] Verdict : uint { Yes };
Verdict judge() { return Verdict::Yes; }
enum [[deprecated]] Mode { Fast };
struct [[deprecated]] Old { [[deprecated]] int field; };
using Number [[deprecated]] = int;
[[deprecated("count them")]] static const int Three = 3;

[numthreads(1, 1, 1)]
void main()
{
    one();     // warning: the result of 'one' is marked 'nodiscard'
    same(1.0); // warning: the result of 'same' is marked 'nodiscard'
    attempt(); // warning: the result of 'attempt' is marked 'nodiscard'
    (void)one();
    nothing();
    Out[0] = one() + attempt().code; // expect: 4
    Out[1] = two();                  // expect: 2 // warning: 'two' is deprecated
    judge();                         // warning: the result of 'judge' is marked 'nodiscard'
    Number number = Three;           // warning: 'Three' is deprecated
    Out[2] = ((Old)number).field;    // expect: 3 // warning: 'field' is deprecated
}
