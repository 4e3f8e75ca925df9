// An unknown name that starts with SV_ is an error, but only on what the entry point passes.
// args: -T vs_6_0
struct Unused { float a : SV_Nothing; };

struct Output
{
    float4 position : SV_Positon; // error: no system value 'SV_Positon'; did you mean 'SV_Position'?
                                  // fix: SV_Positon -> SV_Position
    float edge : SV_ClipDistanse1; // error: did you mean 'SV_ClipDistance1'?
    float other : sv_other;        // error: there is no system value 'sv_other'
    float plain : SVELTE;
    [[vk::builtin("PointSize")]] float size : SV_PointSize;
};

Output main()
{
    return (Output)0;
}
