// What does not convert, and what converts only with a cast or a warning.
struct A { float x; };
struct B { float x; };
struct Holder { Texture2D texture; };
enum Mode { Off, On };

[numthreads(1, 1, 1)]
void main()
{
    A a = {1};
    float2 two = 0;
    float3 three = two;         // error: cannot convert 'float2' to 'float3', which has more components
    two = three;                // warning: implicit truncation from 'float3' to 'float2'
    B b = a;                    // error: cannot convert 'A' to 'B' without a cast
    Mode mode = 1;              // error: without a cast
    (float3x3)(float2x4)0;      // error: cannot convert
    (float2[2])three;           // error: more components
    (Holder)two;                // error: cannot convert
    float4(three);              // error: too few elements for 'float4': expected 4, but found 3
    float2(1, 2, 3);            // error: too many elements
    float2 pairs[] = {1, 2, 3}; // error: expected a multiple of 2
    Holder holder = {1};        // error: cannot initialize
    A(1, 2);                       // error: 'A' has no constructor
}
