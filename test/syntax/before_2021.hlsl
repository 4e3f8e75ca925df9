// Templates, operator methods and bit-fields came with HLSL 2021.
// args: -HV 2018
template <typename T> T same(T a) { return a; } // error: templates need -HV 2021
struct S {
    uint bits : 3;                     // error: bit-fields need -HV 2021
    int operator+(int a) { return a; } // error: overloaded operators need -HV 2021
};

[numthreads(1, 1, 1)]
void main() {}
