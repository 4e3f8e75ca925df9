#!/bin/sh
# What -Fre writes that spirv-cross cannot confirm: the version, exact defaults and requirements.
# shellcheck source=test/cli/common.sh
. "$SOURCE_DIR/test/cli/common.sh"

cat >b.hlsl <<'END'
[[vk::constant_id(0)]] const float tenth = -0.1;
[[vk::constant_id(1)]] const float large = 1e20;
[[vk::constant_id(2)]] const float zero = 0;
[[vk::constant_id(3)]] const float endless = 1.#INF;
[[vk::constant_id(4)]] const int least = -2147483648;
[[vk::constant_id(5)]] const uint most = 0xFFFFFFFF;
RWStructuredBuffer<double> Out[];
[numthreads(1, 1, 1)] void main(uint i : SV_GroupIndex)
{
    Out[i][0] = tenth + large + zero + endless + least + most;
}
END
takes -T cs_6_0 b.hlsl -Fre b.json -MF b.d
[ ! -s out ] || fail 'assembly was printed'
has b.d 'b.json: b.hlsl'
has b.json '"version": 1,'
for default in -0.100000001490116119384765625 100000002004087734272 0 '"inf"' -2147483648 4294967295; do
    has b.json "\"default\": $default,"
done
has b.json '{"semantic": "SV_GroupIndex", "builtin": "LocalInvocationIndex"'
has b.json '"Float64"'
has b.json '"extensions": ["SPV_EXT_descriptor_indexing"]'

takes -T cs_6_0 b.hlsl -Fo plain.spv
takes -T cs_6_0 b.hlsl -Fo reflected.spv -Fre -
cmp plain.spv reflected.spv
cmp b.json out
refuses 'two outputs name it' -T cs_6_0 b.hlsl -Fo b.json -Fre b.json

# Formats, each entry point's descriptors, and the members that are used.
cat >c.hlsl <<'END'
struct Base { float id, spare; };
struct Light : Base { float3 color; float range; };
cbuffer Frame { float unused, time; Light lights[2], sun; };
RWTexture2D<uint> Marks;
RWStructuredBuffer<Light> Copies;
[shader("vertex")] float4 place(float3 at : POSITION) : SV_Position
{
    return at.x * time + lights[1].id + lights[0].range;
}
[shader("compute")] [numthreads(1, 1, 1)] void mark() { Marks[(uint2)0] = 1; Copies[0] = sun; }
END
takes -T lib_6_3 c.hlsl -Fre c.json
has c.json '"columns": 3}, "vk_format": 106}'
has c.json '"vk_format": 98}'
has c.json '"descriptors": [0]}'
has c.json '"descriptors": [0, 1, 2]}'
has c.json '"used_members": ["time", "lights.id", "lights.range", "sun"]'
has c.json '"used_members": ["id", "spare", "color", "range"]'
