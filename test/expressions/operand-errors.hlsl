// Operators say what they need and what they found.
struct Light { float power; };
enum class Mode { Off, On };

[numthreads(1, 1, 1)]
void main()
{
    Light light = {1};
    float3 v = 0;
    float2x2 m = 0;
    bool flag = false;
    int list[2] = {1, 2};
    double precise_value = 1;
    light + 1;           // error: '+' needs a scalar, vector or matrix, but found 'Light'
    list == list;        // error: found 'int[2]'
    v & 1;               // error: '&' needs integers, but found 'float3'
    ~v;                  // error: '~' needs integers
    v * m;               // error: shapes that do not match: 'float3' and 'float2x2'
    flag++;              // error: '++' needs a number, but found 'bool'
    flag += 1;           // error: needs a number on its left
    precise_value % 2;   // error: cast to 'float' first
    Mode::On + 1;        // error: found 'Mode'
    list[0] / 0;         // warning: division by zero // warning: not used
    list[2];             // error: index 2 is out of bounds for 'int[2]'
    v[-1];               // error: index -1 is out of bounds for 'float3'
    m[2];                // error: out of bounds
    list[v];             // error: an index must be a scalar
    flag[0];             // error: 'bool' cannot be indexed
    sizeof(1);           // error: give the number a suffix
    if (v) {}            // error: use 'any' or 'all'
    (missing + 1).x * v; // error: undeclared identifier 'missing'
}
