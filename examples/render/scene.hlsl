// A carved golden shell and two pearls on still water at dusk, marched as a distance field.
// Try it with: render --watch scene.hlsl scene.png turn=0.5 samples=1

[[vk::image_format("rgba8")]] RWTexture2D<float4> Picture;
[[vk::constant_id(0)]] const uint samples = 2; // along each side of a pixel

struct View {
    float turn, rise;
};
[[vk::push_constant]] View view;

enum class Material { Water, Gold, Core, Pearl };

struct Surface {
    float distance;
    Material material;

    Surface operator|(Surface other)
    {
        return select(distance < other.distance, this, other);
    }
};

static const float3 sun = normalize(float3(-0.62, 0.16, 0.77));
static const float3 center = float3(0, 1.12, 0);
static const float horizon = 60;

Surface surface(float distance, Material material)
{
    Surface made = {distance, material};
    return made;
}

float round_intersection(float a, float b, float radius)
{
    return length(max(float2(a, b) + radius, 0)) + min(max(a, b) + radius, 0) - radius;
}

Surface scene(float3 p)
{
    float3 q = p - center;
    float gyroid = abs(dot(sin(q * 6.5), cos(q.yzx * 6.5))) / 9 - 0.045;
    float shell = round_intersection(abs(length(q) - 0.95) - 0.04, gyroid, 0.03);
    float pearls = min(distance(p, float3(1.9, 0.42, 0.3)) - 0.42,
                       distance(p, float3(-1.55, 0.25, -0.7)) - 0.25);
    return surface(shell, Material::Gold) | surface(length(q) - 0.6, Material::Core) |
           surface(pearls, Material::Pearl);
}

float3 normal_at(float3 p)
{
    const float3 corners[4] = {{1, -1, -1}, {-1, -1, 1}, {-1, 1, -1}, {1, 1, 1}};
    float3 slope = 0;
    for (int i = 0; i < 4; i++)
        slope += corners[i] * scene(p + corners[i] * 0.001).distance;
    return normalize(slope);
}

float3 water_normal(float3 p)
{
    float radius = length(p.xz);
    float2 slope = p.xz / radius * cos(radius * 9) * 0.03 * exp(-0.45 * radius);
    return normalize(float3(slope.x, 1, slope.y));
}

Surface march(float3 origin, float3 direction)
{
    float water = direction.y < 0 ? -origin.y / direction.y : horizon;
    float travelled = 0;
    for (int i = 0; i < 120 && travelled < min(water, 12); i++) {
        Surface near = scene(origin + direction * travelled);
        if (near.distance < 0.001)
            return surface(travelled, near.material);
        travelled += near.distance * 0.8;
    }
    return surface(water, Material::Water);
}

float3 sky(float3 direction)
{
    float height = abs(direction.y), facing = saturate(dot(direction, sun));
    float3 color = lerp(float3(0.02, 0.05, 0.16), float3(0.42, 0.2, 0.34), exp(-6 * height));
    color += float3(1.0, 0.36, 0.1) * exp(-12 * height) * (0.25 + pow(facing, 4));
    color += float3(1.0, 0.6, 0.3) * (0.5 * pow(facing, 90) + 6 * pow(facing, 3000));
    float lamp = smoothstep(0.72, 0.95, dot(direction, normalize(float3(0.4, 0.75, -0.55))));
    return color + float3(2.2, 2.1, 2.0) * lamp;
}

float3 trace(float3 origin, float3 direction)
{
    float3 color = 0, weight = 1;
    for (int bounce = 0; bounce < 4; bounce++) {
        Surface hit = march(origin, direction);
        if (direction.y >= 0 && hit.distance >= horizon)
            break;
        float3 p = origin + direction * hit.distance;
        float3 normal = hit.material == Material::Water ? water_normal(p) : normal_at(p);
        float grazing = pow(1 - saturate(dot(-direction, normal)), 4);
        float3 to_core = center - p;
        float3 glow = float3(0.1, 0.75, 1.0) * saturate(dot(normal, normalize(to_core))) /
                      dot(to_core, to_core);
        float3 reflectance = 0.12;
        switch (hit.material) {
        case Material::Water:
            color += weight * (float3(0.004, 0.01, 0.025) + 0.06 * glow);
            break;
        case Material::Gold:
            color += weight * (float3(0.2, 0.1, 0.02) * (0.6 + 0.5 * normal.y) + 0.4 * glow);
            reflectance = float3(0.9, 0.58, 0.2);
            break;
        case Material::Core:
            color += weight * lerp(float3(0.05, 0.5, 1.2), float3(0.7, 2.2, 2.6),
                                   pow(saturate(dot(-direction, normal)), 3));
            break;
        case Material::Pearl:
            color += weight * (float3(0.2, 0.17, 0.24) * (0.6 + 0.5 * normal.y) + 0.5 * glow);
            reflectance = 0.45;
            break;
        }
        weight *= lerp(reflectance, 1, grazing);
        origin = p + normal * 0.004;
        direction = reflect(direction, normal);
    }
    return color + weight * sky(direction);
}

[numthreads(8, 8, 1)]
void main(uint2 pixel : SV_DispatchThreadID)
{
    uint2 size;
    Picture.GetDimensions(size.x, size.y);
    if (any(pixel >= size))
        return;

    float3 eye = float3(5.2 * sin(view.turn), 1.1 + view.rise, -5.2 * cos(view.turn));
    float3 forward = normalize(float3(0, 0.8, 0) - eye);
    float3 right = normalize(cross(float3(0, 1, 0), forward));
    float3x3 camera = float3x3(right, cross(right, forward), forward);

    float3 sum = 0;
    for (uint i = 0; i < samples * samples; i++) {
        float2 place = pixel + (uint2(i % samples, i / samples) + 0.5) / samples;
        float3 ray = float3((place - 0.5 * size) / size.y, 1.6);
        sum += 1 - exp(-1.4 * trace(eye, normalize(mul(ray, camera))));
    }
    Picture[pixel] = float4(pow(sum / (samples * samples), 1 / 2.2), 1);
}
