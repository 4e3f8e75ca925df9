// Forms of C++ that HLSL lacks are refused by name.
void set(out float &x) { x = 0; } // error: HLSL has no references
struct S {
    float value;
    ~S() {}                       // error: HLSL has no destructors
};
union U { int a; };               // error: 'union' is a reserved word
float2x2 row_major late;          // error: must come before the type

[numthreads(1, 1, 1)]
void main()
{
    float *p;                     // error: HLSL has no pointers
    int i = static_cast<int>(p);  // error: HLSL has no named casts
    goto end;                     // error: 'goto' is a reserved word
end:                              // error: HLSL has no labels
    return;
}
