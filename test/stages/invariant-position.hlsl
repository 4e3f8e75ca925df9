// A precise position is invariant, however it comes to be precise.
// args(field): -T vs_6_0 -E field
// args(result): -T vs_6_0 -E result
// args(whole): -T vs_6_0 -E whole
// args(local): -T vs_6_0 -E local
// args(strict): -T vs_6_0 -E plain -Gis
// args(stream): -T gs_6_0 -E stream
// args(plain): -T vs_6_0 -E plain
struct Exact { precise float4 at : SV_Position; precise float shade : SHADE; };
struct Loose { float4 at : SV_Position; };

Exact field(float4 p : P) { Exact o = {p * p + p, p.x}; return o; }
precise float4 result(float4 p : P) : SV_Position { return p * p + p; }
void whole(float4 p : P, out precise Loose o) { o.at = p * p + p; }
Loose local(float4 p : P) { precise float4 at = p * p + p; Loose o = {at}; return o; }
Loose plain(float4 p : P) { Loose o = {p * p + p}; return o; }
[maxvertexcount(1)] void stream(point Exact v[1], inout PointStream<Exact> o) { o.Append(v[0]); }
// check-count(field): 1 Invariant
// check(field): OpDecorate %gl_Position Invariant
// check(result): OpDecorate %gl_Position Invariant
// check(whole): OpDecorate %gl_Position Invariant
// check(local): OpDecorate %gl_Position Invariant
// check(strict): OpDecorate %gl_Position Invariant
// check-count(stream): 1 Invariant
// check-not(plain): Invariant
