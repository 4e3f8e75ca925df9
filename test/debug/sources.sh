#!/bin/sh
# What the module says of its files and its flags.
# shellcheck source=test/cli/common.sh
. "$SOURCE_DIR/test/cli/common.sh"

printf '#define ONE 1\r#define TWO 2\r' >macros.h
cat >b.hlsl <<'END'
#include "macros.h"
#line 700 "generated.hlsl"
float4 main() : SV_Target { return ONE; }
END

takes -T ps_6_0 -D 'A=1 + 2' -fspv-debug=vulkan-with-source b.hlsl -Fo b.spv -Fcb.txt -Fre b.json
has b.txt 'OpString "-T ps_6_0 -D \"A=1 + 2\" -fspv-debug=vulkan-with-source"'
grep -qx '#define TWO 2' b.txt || fail 'an include without code is missing, or its line ends are'
lacks b.txt '%uint_700'

takes -T ps_6_0 -fspv-debug=vulkan b.hlsl
has out 'OpString "generated.hlsl"'
has out '%uint_700 %uint_700'
lacks out 'SV_Target {'

takes -T ps_6_0 -fspv-debug=vulkan -Zi b.hlsl
has out 'SV_Target {'
lacks out OpLine

refuses SPV_KHR_non_semantic_info -T ps_6_0 -fspv-debug=vulkan -fspv-extension=SPV_KHR_multiview b.hlsl

# A file too long for one string goes on in others.
awk 'BEGIN { for (i = 0; i < 25000; i++) print "// a comment on line " i }' >long.hlsl
cat a.hlsl >>long.hlsl
takes -T ps_6_0 -fspv-debug=rich-with-source long.hlsl -Fo long.spv -Fc long.txt
[ "$(grep -c '; DebugSourceContinued' long.txt)" = 2 ] || fail 'expected three pieces'
has long.txt '%uint_25001 %uint_25001'
spirv-val long.spv
