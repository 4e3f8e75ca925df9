// args: -T lib_6_5 -fspv-target-env=vulkan1.2
struct Vertex { float4 position : SV_Position; };

[shader("compute")] [numthreads(64, 64, 1)]
void crowded() {} // error: from 1 to 1024 threads

[shader("geometry")] [maxvertexcount(1)]
void short_line(line Vertex ends[3], inout PointStream<Vertex> points) {} // error: array of 2 vertices

[shader("mesh")] [numthreads(1, 1, 1)] [outputtopology("line")]
void corners(out vertices Vertex ends[2], out indices uint3 lines[1]) {} // error: array of 'uint2'
