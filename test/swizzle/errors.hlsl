// Each way to get a swizzle wrong has its own message.
void bump(inout float2 pair) { pair += 1; }

[numthreads(1, 1, 1)]
void main()
{
    float3 v = 0;
    float2x2 m = 0;
    const float2 fixed = 1;
    v.xg;                 // error: mixes the sets 'xyzw' and 'rgba'
    v.xw;                 // error: out of range for 'float3'
    v.x.y;                // error: out of range for 'float'
    v.xyzxy;              // error: more than four components
    v.size;               // error: no member named 'size' in 'float3'
    v.xx = 1;             // error: repeats a component
    v.xyx.z += 1;         // error: repeats a component
    bump(v.zz);           // error: repeats a component
    (v + 1).x = 2;        // error: temporary
    fixed.x = 2;          // error: const
    m._m02;               // error: out of range for 'float2x2'
    m._00;                // error: '_11' is the first element
    m._m00_22;            // error: mixes the forms
    m._11_12_21_22_11;    // error: more than four components
    m._11_11 = 1;         // error: repeats a component
    m.x;                  // error: no member named 'x' in 'float2x2'
}
