// Among overloads, the patch constant function is the one that sets the tessellation factors.
// args: -T hs_6_0
// check: BuiltIn TessLevelOuter
struct Point { float4 position : POSITION; };
struct Factors { float edges[2] : SV_TessFactor; };

int factors(int n) { return n; }
Factors factors() { return (Factors)4; }
void factors(out float n) { n = 0; }

[domain("isoline")] [partitioning("integer")] [outputtopology("line")] [outputcontrolpoints(2)]
[patchconstantfunc("factors")] [maxtessfactor(8.0)]
Point main(InputPatch<Point, 2> patch, uint i : SV_OutputControlPointID) { return patch[i]; }
