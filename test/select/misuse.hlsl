// Each misuse of select has its own message, which names the types found.
struct Light { float power; };
struct Fog { float power; };
SamplerState Sharp, Smooth;

[numthreads(1, 1, 1)]
void main()
{
    Light light = {1};
    Fog fog = {2};
    float3 v = 1;
    float2x2 m = 2;
    select(true, v);             // error: argument
    select(light, v, v);         // error: condition of 'select' must be a scalar, vector or matrix, but has type 'Light'
    select(true, light, fog);    // error: no common type: 'Light' and 'Fog'
    select(true, v, Sharp);      // error: no common type: 'float3' and 'SamplerState'
    select(true, v, m);          // error: shapes that do not match: 'float3' and 'float2x2'
    select(m > 0, v, v);         // error: the shape of 'bool2x2', which does not match 'float3'
    select(v > 0, Sharp, Smooth); // error: on 'SamplerState' needs a scalar condition, but found 'bool3'
    select(v > 0, v, v) = 1;     // error: cannot write to the result of 'select'
    and(light, true);            // error: 'and' needs a scalar, vector or matrix, but found 'Light'
    or(v, m);                    // error: shapes that do not match
}
