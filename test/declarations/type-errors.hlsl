// Array lengths, and the arguments of built-in templates.
// args: -T lib_6_6
struct S { float x; };
const int uniformLength;

static float a[uniformLength]; // error: an array's length must be a constant
static float b[-1];            // error: must be positive, found -1
static float c[2.0];           // error: must be an integer
static float d[];              // error: needs an initializer
static float e[2][];           // error: only the first dimension
static float f[2000000000];    // error: the array is too large
static vector<float, 5> g;     // error: must be from 1 to 4 before shader model 6.9, found 5
static matrix<S, 2, 2> h;      // error: must be a scalar
static float16_t i;            // error: needs -enable-16bit-types
Texture2D<S> j;                // error: must be a scalar or vector
Buffer<double3> k;             // error: must fit in four 32-bit components
RWTexture2D l;                 // error: needs a template argument
Texture2D<float, 2> m;         // error: too many template arguments
ConstantBuffer<float4> n;      // error: must be a struct
StructuredBuffer<Texture2D> o; // error: must hold only numbers
struct RayDesc { int x; };     // error: which is a built-in type
