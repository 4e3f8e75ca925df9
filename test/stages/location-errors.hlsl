// args: -T vs_6_0
float4 main([[vk::location(0)]] float4x4 a : A,
            [[vk::location(3)]] float b : B, // error: needs location 3
            [[vk::location(0)]] out float c : C,
            out float d : D) : SV_Position // error: needs a 'vk::location'
{
    c = d = b;
    return a[0];
}
