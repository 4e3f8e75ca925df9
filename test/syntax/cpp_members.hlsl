// The members and operators of C++ that HLSL lacks are refused by name.
struct S {
    float value;
    S(float v) {}                       // error: HLSL has no constructors
    operator float() { return value; }  // error: HLSL has no conversion
};
void print(int count, ...);             // error: HLSL has no variadic functions
float half_of(float x) -> float;        // error: HLSL has no trailing return types
__attribute__((unused)) int spare;      // error: '__attribute__' is not supported

[numthreads(1, 1, 1)]
void main()
{
    S s;
    float a = s->value;                 // error: use '.' in place of '->'
    float b = *a;                       // error: no unary '*'
    float c = &a;                       // error: no unary '&'
    float d = (flaot)a;                 // error: unknown type name 'flaot'
}
