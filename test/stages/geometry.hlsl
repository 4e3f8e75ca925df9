// Each of several streams has its own variables and instructions.
// args: -T gs_6_0
// check: OpExecutionMode ... Triangles
// check: OpExecutionMode ... Invocations 2
// check: OpDecorate ...out_var_AREA Stream 1
// check-count: 2 OpEmitStreamVertex
struct Vertex { float4 position : SV_Position; float2 clip : SV_ClipDistance; bool flag : FLAG; };
struct Extra { float area : AREA; };

[maxvertexcount(2)] [instance(2)]
void main(triangle Vertex corners[3], uint instance : SV_GSInstanceID,
          inout PointStream<Vertex> points, inout PointStream<Extra> extras)
{
    points.Append(corners[instance]);
    Extra extra = {corners[2].clip[instance]};
    extras.Append(extra);
    extras.RestartStrip();
}
