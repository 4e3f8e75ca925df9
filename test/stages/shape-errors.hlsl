// Attributes and parameters that do not make a whole stage.
// args: -T lib_6_6 -fspv-target-env=vulkan1.2
struct V { float4 position : SV_Position; };
struct P { uint layer : SV_RenderTargetArrayIndex; };

[shader("geometry")] [maxvertexcount(0)] // error: must be from 1 to
void no_input(inout PointStream<V> points) {} // error: needs a parameter marked 'point'

[shader("geometry")] [maxvertexcount(3)]
void mixed(point V a[1], line V b[2]) {} // error: another kind of primitive

[shader("mesh")] [numthreads(1, 1, 1)] [outputtopology("triangle")]
void no_indices(out vertices V v[3]) {} // error: needs a parameter marked 'indices'

[shader("mesh")] [numthreads(1, 1, 1)] [outputtopology("line")]
void uneven(out vertices V v[3], out indices uint2 i[2], out primitives P p[3]) {} // error: has 3 elements of 'primitives' but 2

[shader("pixel")] [[vk::stencil_ref_unchanged_front]]
[[vk::stencil_ref_less_equal_front]] // error anywhere: contradicts
void stencil() {}

[shader("vertex")]
void streaming(inout PointStream<V> points) {} // error: cannot take
