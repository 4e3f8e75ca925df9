// An attribute after a name is that name's alone, and one before the declaration is every name's.
// check: OpDecorate %First Binding 5
// check: OpDecorate %Second Binding 0
// check: OpDecorate %Third Binding 7
// check-count: 3 OpTypeImage ... R32f
// check: OpMemberDecorate %Pair 1 Offset 32
struct Pair { float a, b [[vk::offset(32)]]; };
RWStructuredBuffer<Pair> First [[vk::binding(5)]], Second, Third [[vk::binding(7)]];
[[vk::image_format("r32f")]] RWTexture1D<float4> Line [[vk::binding(8)]], Lines[2];
[[vk::image_format("r32f")]] RWTexture2D<float4> Unused, Plane [[vk::binding(9)]];
[[vk::image_format("r32f")]] RWTexture3D<float4> Spare [[vk::binding(10)]], Volume;

[numthreads(1, 1, 1)]
void main()
{
    First[0].b = Second[0].a + Third[0].b;
    Line[0] = Plane[int2(0, 0)] + Volume[int3(0, 0, 0)];
}
