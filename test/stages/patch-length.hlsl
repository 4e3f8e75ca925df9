// Both kinds of patch have a constant Length.
// args: -T hs_6_0
struct Point { float at : AT; };
struct Factors { float edges[2] : SV_TessFactor; };

Factors per_patch(InputPatch<Point, 5> given, OutputPatch<Point, 7> made)
{
    float sized[given.Length];
    _Static_assert(sizeof(sized) == 20, "");
    Factors factors = {given.Length, made.Length};
    return factors;
}

[domain("isoline")] [partitioning("integer")] [outputtopology("line")]
[outputcontrolpoints(7)] [patchconstantfunc("per_patch")]
Point main(InputPatch<Point, 5> given, uint i : SV_OutputControlPointID)
{
    return given[i % given.Length];
}
// check: OpStore ... %float_5
// check-next: OpStore ... %float_7
