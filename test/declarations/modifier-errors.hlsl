// Modifiers must suit the type, the declaration and each other.
// args: -T lib_6_6
row_major column_major float2x2 a; // error: 'row_major' and 'column_major' cannot be used together
row_major float4 b;                // error: 'row_major' needs a matrix type
snorm int c;                       // error: 'snorm' needs a floating-point type
unsigned float d;                  // error: 'unsigned' needs an integer type
static uniform float e;            // error: 'static' and 'uniform' cannot be used together
globallycoherent Texture2D f;      // error: needs a writable buffer or texture
typedef snorm float Signed;
unorm Signed g;                    // error: 'snorm' and 'unorm' cannot be used together
out float h;                       // error: 'out' cannot be used on a global variable

void parameters(static int a,                   // error: 'static' cannot be used on a parameter
                linear nointerpolation float b, // error: cannot be used together
                centroid sample float c)        // warning: 'centroid' is overridden by 'sample'
{
    groupshared int d; // error: 'groupshared' cannot be used on a local variable
    float e : SEMANTIC; // error: a semantic cannot be used on a local variable
    string s = "text";  // error: only a global variable can
}
