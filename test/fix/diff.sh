#!/bin/sh
# --diff prints what --fix would do, and writes nothing.
# shellcheck source=test/cli/common.sh
. "$SOURCE_DIR/test/cli/common.sh"

lines() {
    for n in 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16; do
        case $n in
        2 | 3 | 6 | 16) printf '\nint2 f%d(int2 a) { return %s; }' $n "$1" ;;
        1) printf '// 1' ;;
        *) printf '\n// %d' $n ;;
        esac
    done
}
lines 'a || 1' >a.hlsl
lines 'or(a, 1)' >fixed
cp a.hlsl original
takes --diff a.hlsl
has err 'would rewrite 4 operators in 1 file'
has out '--- a.hlsl'
cmp a.hlsl original || fail '--diff wrote the file'
diff -u original fixed | tail -n +3 >wanted
tail -n +3 out | cmp - wanted || fail "$(cat out)"

takes --fix --diff fixed
[ ! -s out ] || fail "a diff of nothing: $(cat out)"
