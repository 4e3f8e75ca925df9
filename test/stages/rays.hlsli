// What the tests of rays share.
RaytracingAccelerationStructure Scene;
typedef BuiltInTriangleIntersectionAttributes Barycentrics;

// A ray along the z axis, whose distances are z coordinates.
RayDesc ray_at(float x, float y)
{
    RayDesc ray = {x, y, 0, 0, 0, 0, 1, 100};
    return ray;
}
