// Errors give the HLSL for what GLSL has.
// args: -T ps_6_0
Texture2D image;
float4x4 transform;

float4 main(float4 p : P) : SV_Target
{
    vec3 a = p.xyz;       // error: did you mean 'float3'? // fix: vec3 -> float3
    uvec2 b;              // error: did you mean 'uint2'?
    mat4x3 c;             // error: did you mean 'float3x4'?
    p = vec4(1, 2, 3, 4); // error: did you mean 'float4'?
    p = mix(p, 1, 0.5);   // error: did you mean 'lerp'? // fix: mix -> lerp
    p = fract(p);         // error: did you mean 'frac'?
    p = float4(1);        // error: a cast repeats one value
    p = mod(p, 2);        // error: 'x - y * floor(x / y)'
    p = texture(image, p.xy); // error: use the texture's method 'Sample'
    p = gl_FragCoord;     // error: use the semantic 'SV_Position'
    p = transform * p;    // error: use 'mul' for a matrix product // fix: -> mul( // fix: * -> ,
    p *= transform;       // error: use 'mul' for a matrix product
    return p;
}
