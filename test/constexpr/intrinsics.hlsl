// Geometric intrinsics, and those with outputs, give at compile time what they give at run time.
StructuredBuffer<float> One; // data: 1
RWStructuredBuffer<float4> Out;

constexpr float4 bounced(float one)
{
    float2 ray = float2(0.6, -0.8) * one, normal = float2(0, 1);
    return float4(reflect(ray, normal), refract(ray, normal, 4.0 / 3));
}

constexpr float4 turned(float one)
{
    float2 ray = float2(0.6, -0.8) * one, normal = float2(0, 1);
    return float4(faceforward(ray, ray, normal).x, faceforward(normal, ray, -normal).y,
                  refract(ray, normal, 2));
}

constexpr float4 determinants(float one)
{
    float4x4 m = float4x4(1, 2, 0, 1, 3, 4, 1, 0, 0, 5, 2, 1, 2, 0, 1, 3) * one;
    return float4(determinant((float1x1)m), determinant((float2x2)m), determinant((float3x3)m),
                  determinant(m));
}

constexpr float4 split(float one)
{
    int whole;
    float4 parts;
    parts.x = modf(-2.25 * one, whole);
    parts.y = whole;
    parts.z = frexp(12 * one, parts.w);
    return parts;
}

constexpr float4 circle(float one)
{
    float4 points;
    sincos(radians(float2(30, 180)) * one, points.xz, points.yw);
    return points;
}

#define BOTH(f, n) { constexpr float4 known = f(1); Out[n] = known; Out[n + 1] = f(One[0]); }

[numthreads(1, 1, 1)]
void main()
{
    BOTH(bounced, 0)      // expect Out: ~ 0.6 0.8 0.8 -0.6  0.6 0.8 0.8 -0.6
    BOTH(turned, 2)       // expect: ~ 0.6 -1 0 0  0.6 -1 0 0
    BOTH(determinants, 4) // expect: ~ 1 -2 -9 -50  1 -2 -9 -50
    BOTH(split, 6)        // expect: -0.25 -2 0.75 4  -0.25 -2 0.75 4
    BOTH(circle, 8)       // expect: ~ 0.5 0.866 0 -1  0.5 0.866 0 -1
}
