#!/bin/sh
# Under the name dxc, the command makes SPIR-V only when it is asked to.
# shellcheck source=test/cli/common.sh
. "$SOURCE_DIR/test/cli/common.sh"

takes -T ps_6_0 a.hlsl -Fo expected.spv
HLSLC=$BUILD_DIR/tools/dxcompiler/dxc
[ -x "$HLSLC" ] || exit 77

printf '\357\273\277"-spirv"\r\n-T ps_6_0\r\n' >spirv.rsp
printf '\377\376-\0s\0p\0i\0r\0v\0 \0-\0T\0p\0s\0_\0006\0_\0000\0' >utf16.rsp
for flags in '-spirv -T ps_6_0' @spirv.rsp @utf16.rsp; do
    # shellcheck disable=SC2086
    takes $flags a.hlsl -Fo a.spv
    cmp a.spv expected.spv
    rm a.spv
done
takes --version
has out hlslc
takes -P a.hlsl
has a.i SV_Target

echo '-T ps_6_0 -Fo a-spirv.dxil' >dxil.rsp
refuses 'asks for DXIL' -T ps_6_0 a.hlsl -Fo a.dxil
refuses 'asks for DXIL' @dxil.rsp a.hlsl
refuses 'no such file' @missing.rsp a.hlsl
[ ! -e a.dxil ] && [ ! -e a-spirv.dxil ]
