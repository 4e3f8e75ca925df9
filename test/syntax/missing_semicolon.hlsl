// A missing `;` is reported where it belongs, and the next line still counts.
struct Light { float3 color; } // error: expected ';' // fix: -> ;

float4 tint(Light light)
{
    float a = 1 // error: expected ';', found 'float' // fix: -> ;
    float b = a // error: expected ';', found the keyword 'return'
    return float4(light.color, b);
}

[numthreads(1, 1, 1)]
void main() {}
