// Casts pair scalars up in flattened order; a matrix cast keeps the top left; one scalar fills all.
struct Split { float a; int2 b; };
struct Mixed { int n[2]; bool on; float weight; };
struct Tagged : Split { int tag; };
StructuredBuffer<float4> In; // data: 1.5 -2.5 3.5 4.5
RWStructuredBuffer<float4> Out;

static int calls;
float next() { return In[0][calls++]; }
static const float4 Known = float4(1.5, -2.5, 3.5, 4.5);

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = float4((float3)(Split)In[0], 0);           // expect: 1.5 -2 3 0
    Out[1] = float4((float3)(Split)Known, 0);           // expect: 1.5 -2 3 0
    Out[2] = (float4)(Mixed)next();                     // expect: 1 1 1 1.5
    Out[3] = (float4)(Mixed)0.5 + calls;                // expect: 1 1 2 1.5
    Out[4] = (float4)(float2x2)float3x3(In[0], In[0], 9); // expect: 1.5 -2.5 4.5 1.5
    Out[5] = (float4)(float2x2)float3x3(Known, Known, 9); // expect: 1.5 -2.5 4.5 1.5
    Tagged tagged = (Tagged)In[0];
    ((Split)tagged).a = 8;
    Out[6] = (float4)tagged;                            // expect: 8 -2 3 4
    Out[7] = ((int[3])In[0])[calls];                    // expect: -2 -2 -2 -2
}
