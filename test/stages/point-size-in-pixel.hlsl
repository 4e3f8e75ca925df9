// A pixel shader may share a struct that has the point size, but not read it.
// args(unread): -T ps_6_0 -E ignores
// args(read): -T ps_6_0 -E reads
struct Point { [[vk::builtin("PointSize")]] float size : PSIZE; }; // error(read): cannot read

float4 ignores(Point p) : SV_Target { return 1; }
float4 reads(Point p) : SV_Target { return p.size; }
