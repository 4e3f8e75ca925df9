#!/bin/sh
# Dependency files, and includes in the wrong letter case.
# shellcheck source=test/cli/common.sh
. "$SOURCE_DIR/test/cli/common.sh"

mkdir 'my lib'
echo '#include "a.hlsl"' >'my lib/#1 $.h'
echo '#include "my lib/#1 $.h"' >b.hlsl
takes -Tps_6_0 -I. b.hlsl -Fo 'b 1.spv' -MD
has b.d 'b\ 1.spv: b.hlsl'
has b.d 'my\ lib/\#1\ $$.h'

printf 'include b.d\n%%.spv:\n\t@echo stale\n' >Makefile
touch -t 200001010000 a.hlsl b.hlsl 'my lib/#1 $.h'
touch -t 200101010000 'b 1.spv'
MAKEFLAGS='' make -s >out
lacks out stale
touch 'my lib/#1 $.h'
MAKEFLAGS='' make -s >out
has out stale

takes -M -I. b.hlsl -Fo never.spv
has out 'never.spv: b.hlsl'
[ ! -e never.spv ] || fail '-M wrote a module'
takes -I. b.hlsl -MF only.d -H
has only.d a.hlsl
has out '. my lib/#1 $.h'

mkdir Sub
echo found >Sub/Name.h
[ ! -e sub ] || exit 0
printf '%s\n' '#include "sub\name.H"' >c.hlsl
takes -M c.hlsl
has out Sub/Name.h
has err warning:
echo other >Sub/NAME.h
refuses Sub/NAME.h -M c.hlsl
