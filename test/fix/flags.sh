#!/bin/sh
# The flags of a compile may stay on the command line, and no file needs an entry point.
# shellcheck source=test/cli/common.sh
. "$SOURCE_DIR/test/cli/common.sh"

start_over() {
    echo 'int2 f(int2 v) { return v || v; }' >f.hlsli
    cat >a.hlsl <<'END'
#include "f.hlsli"
#if __SHADER_TARGET_STAGE == __SHADER_STAGE_PIXEL
float2 pixel(float2 v : V) : SV_Target { return v ? 1 : 2; }
#endif
END
}

for flags in '-T ps_6_0' '-Tps_6_6 -E pixel' '-T ps_5_0 -E other -spirv -WX -Fo a.spv -MD' \
    '-T ps_6_0 -P' '-T ps_6_0 -M'; do
    start_over
    # shellcheck disable=SC2086 # these are several flags
    takes --diff $flags a.hlsl f.hlsli
    has out '+int2 f(int2 v) { return or(v, v); }'
    # shellcheck disable=SC2086
    takes $flags a.hlsl f.hlsli --fix
    has err 'rewrote 2 operators in 2 files'
    has a.hlsl 'select(v, 1, 2)'
done
[ -z "$(find . -name 'a.*' ! -name a.hlsl)" ] || fail 'an output of a compile was written'

# The profile decides what #if leaves out.
start_over
takes --fix -T vs_6_0 a.hlsl f.hlsli
has err 'rewrote 1 operator in 1 file'

echo 'int g() { return unknown; }' >>a.hlsl
refuses "'unknown'" --fix -T ps_6_0 a.hlsl f.hlsli
refuses 'expected a profile' --fix -T nothing a.hlsl
