#!/bin/sh
# Reflection describes the numbers of inline SPIR-V as it does HLSL's, and gives others a size.
# shellcheck source=test/cli/common.sh
. "$SOURCE_DIR/test/cli/common.sh"

cat >inline.hlsl <<'END'
template <uint N> using Literal = vk::Literal<vk::integral_constant<uint, N> >;
using Byte = vk::SpirvType<21, 1, 1, Literal<8>, Literal<1> >;
using Bytes = vk::SpirvType<23, 4, 4, Byte, Literal<4> >;
using Pair = vk::SpirvType<23, 8, 8, float, Literal<2> >;
using Other = vk::SpirvType<6000, 12, 4>;
struct Record { Byte byte; Bytes bytes; Other other; };
RWStructuredBuffer<Record> Records;
Pair main(Pair pair : PAIR) : PAIR { Records[0] = Records[1]; return pair; }
END
takes -T vs_6_0 inline.hlsl -Fre inline.json
grep '"byte".*"kind": "scalar".*"scalar": "int", "bits": 8, "rows": 1, "columns": 1' inline.json
grep '"bytes".*"kind": "vector".*"scalar": "int", "bits": 8, "rows": 1, "columns": 4' inline.json
grep '"other".*"kind": "struct".*"size": 12' inline.json
grep '"PAIR".*"vk_format": 103' inline.json
