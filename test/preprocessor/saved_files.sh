#!/bin/sh
# However a file was saved, it gives the module that the clean file gives.
set -eu

compile() { "$HLSLC" -T cs_6_0 -E main "$1" -Fo "$2"; }
same() {
    compile "$1" saved.spv
    cmp clean.spv saved.spv
}

mkdir 'my héaders'
echo '#define SCALE 3' >'my héaders/Scale.hlsli'
cat >clean.hlsl <<'END'
#include "my héaders/Scale.hlsli"
#define SCALED(x) \
    (x * SCALE) // a comment
#if 0
skipped
#endif
RWStructuredBuffer<uint> Out;
[numthreads(1, 1, 1)] void main() { Out[0] = SCALED(Out[1]); }
END
compile clean.hlsl clean.spv

{ printf '\357\273\277' && cat clean.hlsl; } >mark.hlsl
{ printf '\377\376' && iconv -f UTF-8 -t UTF-16LE clean.hlsl; } >little.hlsl
{ printf '\376\377' && iconv -f UTF-8 -t UTF-16BE clean.hlsl; } >big.hlsl
iconv -f UTF-8 -t UTF-16LE clean.hlsl >unmarked.hlsl
{ printf '/* caf\351 */ // \223quoted\224\n' && cat clean.hlsl; } >windows_1252.hlsl
# The last character of this comment ends in the byte of a backslash.
{ printf '// \210\352\227\227\225\134\n' && cat clean.hlsl; } >shift_jis.hlsl
awk '{ printf "%s\r\n", $0 }' clean.hlsl >crlf.hlsl
tr '\n' '\r' <clean.hlsl >cr.hlsl
printf '%s' "$(cat clean.hlsl)" >unfinished.hlsl
sed '1s|/|\\|' clean.hlsl >backslash.hlsl
for name in mark little big unmarked windows_1252 shift_jis crlf cr unfinished backslash; do
    same $name.hlsl 2>messages
    test ! -s messages
done

{ printf '\302\240\n' && cat clean.hlsl; } >space.hlsl
same space.hlsl 2>messages
grep -q 'no-break space U+00A0' messages

sed '1s/Scale/scale/' clean.hlsl >case.hlsl
same case.hlsl 2>messages
if [ ! -e 'my héaders/scale.hlsli' ]; then
    grep -q 'differs in letter case' messages
    : >'my héaders/SCALE.hlsli'
    if compile case.hlsl saved.spv 2>messages; then exit 1; fi
    grep -q 'matches both' messages
fi
