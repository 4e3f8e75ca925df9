#!/bin/sh
# The ways that build scripts spell flags.
# shellcheck source=test/cli/common.sh
. "$SOURCE_DIR/test/cli/common.sh"

echo 'value VALUE version __HLSL_VERSION model __SHADER_TARGET_MINOR' >v.hlsl
reads() {
    takes -P -Fi - "$@"
    has out 'value 7 version 2018 model 2'
}
reads -T ps_6_2 -D VALUE=7 -HV 2018 v.hlsl
reads -Tps_6_2 -DVALUE=7 -HV2018 v.hlsl
reads /T ps_6_2 /DVALUE=7 /HV 2018 /nologo "$PWD/v.hlsl"
reads '-T ps_6_2' '' '-D VALUE=7' ' -HV 2018' ' ' v.hlsl
reads '-T ps_6_2 -HV 2018' '-O3 -DVALUE=7' '-fvk-b-shift 1 all' v.hlsl
reads -T vs_6_0 -T ps_6_2 --HV=2018 -DVALUE=7 --spirv -fspv-target-env vulkan1.2 v.hlsl v.hlsl
cp v.hlsl ./-v.hlsl
reads -Tps_6_2 -DVALUE=7 -HV 2018 -- -v.hlsl

cp v.hlsl "it's a file.hlsl"
printf '\357\273\277# a comment\r\n-T ps_6_2\r\n@inner "it'\''s a file.hlsl"\r\n' >outer
echo "-HV 2018 '-DVALUE=7'" >inner
reads @outer
iconv -t UTF-16 inner >wide
reads -Tps_6_2 @wide v.hlsl
printf '%s\n' '-DVALUE=\"a\b\"' >quoted
takes -P -Fi - @quoted v.hlsl
has out 'value "a\b"'

echo @self >self
refuses 'name itself' @self
echo '"open' >open
refuses 'closing quote' @open
refuses "cannot read 'missing'" @missing
refuses "cannot read '/Temp/missing.hlsl'" -T ps_6_0 /Temp/missing.hlsl

takes -Tps_6_0 a.hlsl -Qembed_debug -Qstrip_reflect -all-resources-bound -nologo -Vd -Ges -Fd a.pdb
[ ! -s err ] || fail 'accepted flags are not silent'
echo word | takes -P -
has out word
