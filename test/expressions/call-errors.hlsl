// A failed call lists its candidates, and a misspelt name gets a suggestion.
struct Light { float3 color; float dim() { return 0; } static float all() { return color.x; } }; // error: 'color' is not static
float blend(float2 a, float b = 1) { return b; } // note: it takes 1 to 2 arguments, not 3
                                                 // note: argument 1 cannot convert from 'Light' to 'float2'
int pick(int x) { return 1; }                    // note: candidate
int pick(uint x) { return 2; }                   // note: candidate

[numthreads(1, 1, 1)]
void main()
{
    Light light = {1, 2, 3};
    blend(1, 2, 3); // error: no matching function for call to 'blend'
    blend(light);   // error: with ('Light')
    pick(1.5f);     // error: ambiguous
    light.colour;   // error: no member named 'colour' in 'Light'
                    // fix: colour -> color
    blned(1);       // error: did you mean 'blend'?
    ligth.color;    // error: did you mean 'light'?
    light.dim;      // error: must be called
    light(1);       // error: expected a function to call
}
