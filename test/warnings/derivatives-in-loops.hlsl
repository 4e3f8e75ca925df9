// Derivatives of values that loops carry, that are computed again, or that inline SPIR-V takes.
// args: -T ps_6_6 -Wall
// args: -T ps_6_6 -Wall -O0
Texture2D<float> heights;
SamplerState smooth;
bool is_scaled;

[[vk::ext_instruction(207)]] float across(float x);

float4 main(float2 uv : UV) : SV_Target
{
    float2 marched = uv, searched = uv, stepped = uv, scaled = uv * 3;
    for (int i = 0; i < 8; i++) {
        if (heights.Sample(smooth, marched) > 0.5) // warning: 'Sample' takes derivatives
            break;
        marched += 0.1;
    }
    while (heights.Sample(smooth, searched) > 0.5) // warning: 'Sample' takes derivatives
        searched += 0.2;
    do
        stepped += 0.3;
    while (heights.SampleLevel(smooth, stepped, 0) > 0.5);

    float sum = across(uv.x * 2);
    if (uv.x > 0) {
        sum += heights.Sample(smooth, marched) + heights.Sample(smooth, stepped);
        sum += heights.Sample(smooth, is_scaled ? scaled : searched); // warning: takes derivatives
        sum += heights.Sample(smooth, uv * 3); // warning: 'Sample' takes derivatives
        sum += across(uv.y);
        sum += across(sqrt(uv.y)); // warning: 'across' takes derivatives
    }
    return sum;
}
