#!/bin/sh
# However a shader or its header was saved, it gives the module that the clean files give.
. "$SOURCE_DIR/test/cli/common.sh"

cat >header <<'END'
#ifndef SCALE // a guard
#define SCALE \
    3
#endif
END
cat >shader <<'END'
#include "my héaders/Scale.hlsli"
#define SCALED(x) \
    (x * SCALE) // a comment \
    that goes on
#if 0
skipped \
#else
    #else
RWStructuredBuffer<uint> Out;
#endif
[numthreads(1, 1, 1)] void main() { Out[0] = SCALED (Out[1]) + __LINE__; }
END
main='my shädérs/main file.hlsl'
scale='my shädérs/my héaders/Scale.hlsli'
mkdir -p "${scale%/*}"
cp shader "$main"
cp header "$scale"
takes -T cs_6_0 "$main" -Fo spaced.spv

mkdir plain
sed '1s/".*"/"scale.hlsli"/' shader >plain/main.hlsl
cp header plain/scale.hlsli
takes -T cs_6_0 plain/main.hlsl -Fo clean.spv
cmp clean.spv spaced.spv

# saved_with FILTER: both files pass through the filter. The messages are left in `err`.
saved_with() {
    "$@" <shader >"$main"
    "$@" <header >"$scale"
    takes -T cs_6_0 "$main" -Fo saved.spv
    cmp clean.spv saved.spv || fail "$* gave another module"
}

# edit SCRIPT: sed on bytes, with printf's escapes.
edit() { LC_ALL=C sed "$(printf '%b' "$1")"; }
utf8_mark() { printf '\357\273\277' && cat; }
unmarked_little() { iconv -f UTF-8 -t UTF-16LE; }
unmarked_big() { iconv -f UTF-8 -t UTF-16BE; }
little() { printf '\377\376' && unmarked_little; }
big() { printf '\376\377' && unmarked_big; }
crlf() { awk '{ printf "%s\r\n", $0 }'; }
cr() { tr '\n' '\r'; }
notepad_unicode() { crlf | little; }
windows_1252() { edit '1s|$| /* caf\0351 */ // \0223quoted\0224|'; }
# The last character of this comment ends in the byte of a backslash.
shift_jis() { edit '1s|$| // \0210\0352\0227\0227\0225\\\\|'; }
shift_jis_crlf() { shift_jis | crlf; }
trailing_blanks() { edit 's/$/ \t/'; }
no_final_newline() { printf '%s' "$(cat)"; }
final_nul() { cat && printf '\0'; }
final_ctrl_z() { cat && printf '\032'; }
backslash() { sed '1s|s/S|s\\S|'; }
two_backslashes() { sed '1s|s/S|s\\\\S|'; }

for filter in utf8_mark little big unmarked_little unmarked_big crlf cr notepad_unicode \
    windows_1252 shift_jis shift_jis_crlf trailing_blanks no_final_newline final_nul final_ctrl_z \
    backslash two_backslashes; do
    saved_with $filter
    [ ! -s err ] || fail "$filter: $(cat err)"
done

# Code from a web page has no-break spaces, also before a directive and a macro's arguments.
for space in '\0302\0240' '\0240'; do
    saved_with edit "s/^ *#/$space#/; s/SCALED (/SCALED$space(/"
    has err 'no-break space U+00A0'
done
saved_with edit 's/^ *#/\0343\0200\0200#/'
has err 'ideographic space U+3000'

saved_with sed '1s/my h/My H/; 1s/Scale/scale/'
if [ ! -e "${scale%/*}/scale.hlsli" ]; then
    has err 'differs in letter case'
    : >"${scale%/*}/SCALE.hlsli"
    refuses 'matches both' -T cs_6_0 "$main"
fi
