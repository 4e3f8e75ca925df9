#!/bin/sh
# Reflection names the specialization constant that decides each size of a workgroup.
# shellcheck source=test/cli/common.sh
. "$SOURCE_DIR/test/cli/common.sh"

cat >sized.hlsl <<'END'
[[vk::constant_id(3)]] const int Width = 8;
[[vk::constant_id(4)]] const uint Half = 2;
static const int Alias = Width;
[numthreads(Alias, 2 * Half, 1)] void main() {}
END
takes -T cs_6_0 sized.hlsl -Fre sized.json
grep -F '"workgroup_size": [8, 4, 1]' sized.json
grep -F '"workgroup_size_constants": ["Width", "Half", null]' sized.json
grep -F '"workgroup_size_is_computed": [false, true, false]' sized.json
grep -F '"name": "Half", "id": 4' sized.json
