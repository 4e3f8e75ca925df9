// What HLSL 202x refuses in `auto` and in groupshared parameters.
// args: -T lib_6_6 -HV 202x
template <auto N> struct Sized {};              // error: 'auto' can only be the type of a variable
template <typename T> auto same(T x) { return x; } // error: 'auto' can only be the type of a variable

export void set(groupshared float x) {}         // error: 'groupshared' parameter, so it cannot be exported
[noinline] void clear(groupshared float x) {}   // error: so it cannot be [noinline]

export void infer(int outer)
{
    auto a = 1, b = 2;
    auto c = 1, d = 2.0;                        // error: stands for 'int' earlier in this declaration
    {
        auto outer = 1 + abs(outer);            // error: its own initializer cannot use it
    }
}
