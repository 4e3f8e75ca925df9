// Code that reorders threads is checked, and is refused only where it is reached.
// args(beside): -T cs_6_10 -fspv-target-env=vulkan1.2
// args(reached): -T lib_6_10 -fspv-target-env=vulkan1.2
// args(wrong): -T cs_6_10 -DWRONG
// check-not(beside): Coherent
// expect(beside) Out: 3
RaytracingAccelerationStructure Scene;
reordercoherent RWStructuredBuffer<float> Out;
struct Payload { float3 color; };
struct Held { dx::HitObject hit; float weight; };
typedef dx::HitObject Hit;
namespace dx { float first(float3 v) { return v.x; } }

float describe(Hit hit, RayQuery<RAY_FLAG_NONE> query)
{
    using namespace dx;
    BuiltInTriangleIntersectionAttributes attributes;
    hit.GetAttributes(attributes);
    HitObject other = hit.IsMiss() ? HitObject::MakeNop() : Hit::FromRayQuery(query);
    other.SetShaderTableIndex(query.CommittedClusterID() == CLUSTER_ID_INVALID);
    MaybeReorderThread(other, 1, 1);
    return other.GetObjectToWorld3x4()[2].w + first(hit.TriangleObjectPositions().p1) + IsDebuggerPresent();
}

#ifdef WRONG
reordercoherent Texture2D Image; // error(wrong): needs a writable buffer or texture
StructuredBuffer<Held> Stored;   // error(wrong): must hold only numbers
void wrong(dx::HitObject hit)
{
    MaybeReorderThread(hit); // error(wrong): undeclared identifier 'MaybeReorderThread'
    HitObject bare;          // error(wrong): unknown type 'HitObject'
    dx::MakeNop();           // error(wrong): no member named 'MakeNop' in 'dx'
    dx::MaybeReorderThread(1); // error(wrong): needs 'dx::HitObject' for argument 1
    hit.Proceed();           // error(wrong): no member named 'Proceed' in 'dx::HitObject'
}
#endif

[shader("raygeneration")]
void generate()
{
    Payload payload = (Payload)0;
    dx::HitObject hit = dx::HitObject::TraceRay(Scene, 0, 255, 0, 1, 0, (RayDesc)0, payload); // error(reached): reordering
    dx::MaybeReorderThread(hit);         // error(reached): reordering
    dx::HitObject::Invoke(hit, payload); // error(reached): reordering
}

[numthreads(1, 1, 1)]
void main()
{
    Held held = {dx::HitObject(), 3};
    Out[0] = held.weight;
}
