// The patch function sees every kind of static at its initial value, whatever the control points' phase did.
// args: -T hs_6_0 -E hull
// draw: vertex=vertex domain=domain pixel=pixel size=1x1
// expect: 5 20 101 7
struct Point { float4 position : SV_Position; };
struct Patch { float edges[3] : SV_TessFactor; float inside : SV_InsideTessFactor; float4 seen : SEEN; };
struct Shaded { float4 position : SV_Position; nointerpolation float4 seen : SEEN; };
StructuredBuffer<int> In; // data: 2 100

static float computed = In[0] + 3;
static float table[3] = {0, 10, 20};
static float in_call = 7;

float next_number()
{
    static float counter = In[1];
    return ++counter;
}

[noinline] void clear() { in_call = 0; }

float4 vertex(uint id : SV_VertexID) : SV_Position { return float4(id == 1 ? 3 : -1, id == 2 ? 3 : -1, 0, 1); }

Patch constants()
{
    Patch patch = {1, 1, 1, 1, computed, table[In[0]], next_number(), in_call};
    return patch;
}

[domain("tri")] [partitioning("integer")] [outputtopology("triangle_cw")]
[outputcontrolpoints(3)] [patchconstantfunc("constants")]
Point hull(InputPatch<Point, 3> points, uint id : SV_OutputControlPointID)
{
    computed = next_number();
    table[In[0]] = id;
    clear();
    return points[id];
}

[domain("tri")]
Shaded domain(Patch patch, const OutputPatch<Point, 3> points, float3 at : SV_DomainLocation)
{
    Shaded shaded = {at.x * points[0].position + at.y * points[1].position + at.z * points[2].position, patch.seen};
    return shaded;
}

float4 pixel(Shaded shaded) : SV_Target { return shaded.seen; }
