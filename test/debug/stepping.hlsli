// What stepping.hlsl includes.
struct Light {
    float3 color;
    float power;

    float brightness()
    {
        float sum = color.r + color.g + color.b;
        return sum * power;
    }
};

float square(float x)
{
    return x * x;
}
