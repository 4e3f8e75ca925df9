#!/bin/sh
# Names and paths stay text in every output.
# shellcheck source=test/cli/common.sh
. "$SOURCE_DIR/test/cli/common.sh"

# Quotes, a comment's end, an escape sequence, a line end, a stray byte and a right-to-left mark.
odd=$(printf 'q"\\q*%%s\033[1m\nx\233\342\200\256')
shown='q"\q*%s<U+001B>[1m<U+000A>x<9B><U+202E>'
quoted='q\"\\q*%s\u001B[1m\u000Ax\ufffd\u202E'
cp a.hlsl "$odd.hlsl"
echo '#error planted' >"$odd.bad"

refuses "$shown.bad:1:1: error" -P "$odd.bad"
refuses "$shown.bad(1,1): error" -P "$odd.bad" -fdiagnostics-format=msvc
refuses "cannot read '$shown'" -P "$odd"
refuses "cannot read '$shown'" --fix "$odd"
refuses "cannot write '$shown/a'" -Tps_6_0 a.hlsl -Fo "$odd/a"
refuses "'$shown'" -Tps_6_0 a.hlsl -E "$odd"
echo missing.hlsl >"$odd.list"
refuses "$shown.list:1: note" --batch "$odd.list"

refuses "\"file\":\"$quoted.bad\"" -P "$odd.bad" -fdiagnostics-format=json
mv err messages.json
refuses '"uri":"q%22/q%2A%25s%1B%5B1m%0Ax%9B%E2%80%AE.bad"' -P "$odd.bad" -fdiagnostics-format=sarif
mv err log.json
takes -Tps_6_0 "$odd.hlsl" -Zi "-fspv-entrypoint-name=$odd" -Fo a.spv -Fc a.txt -Fh a.h -Fre a.json
has a.json "\"name\": \"$quoted\""
if command -v jq >/dev/null; then
    jq . ./*.json >/dev/null
fi

# A header names no path, and its array is always an identifier.
lacks a.h 'q"'
takes -Tlib_6_3 -E 'x[1]; */ y' -Fh b.h - <<'END'
[shader("compute")] [numthreads(1, 1, 1)] void run() {}
END
has b.h 'const unsigned char g_x_1______y[] = {'

# Assembly holds the very bytes, in strings that end where they should.
if command -v spirv-as >/dev/null; then
    spirv-as --target-env vulkan1.0 a.txt -o again.spv
    "$BUILD_DIR/test/cli/disassemble" <again.spv | tail -n +6 >again.txt
    tail -n +6 a.txt | grep -a 'OpString\|OpEntryPoint\|^x' | sed 's/^ *%[0-9]* =//' >wanted
    grep -a 'OpString\|OpEntryPoint\|^x' again.txt | sed 's/^ *%[0-9]* =//' | cmp - wanted
fi
# On a terminal its controls are spelt out.
if script -qec true /dev/null >/dev/null 2>&1; then
    # shellcheck disable=SC2016 # the inner shell expands these
    ODD=$odd TERM=xterm SHELL=/bin/sh script -qec '"$HLSLC" -Tps_6_0 "$ODD.hlsl" -Zi' /dev/null >out </dev/null
    has out '<U+001B>[1m'
    lacks out "$(printf '\033')"
fi

# Make sees one rule with no command, and each file among its prerequisites.
bell=$(printf 'bell\007')
# shellcheck disable=SC2016 # a name that Make would expand
for name in 'a;touch planted' 'a|b' 'a:b' '$(shell touch planted).h' "$bell"; do
    : >"$name"
    printf '#include "%s"\n' "$name" >b.hlsl
    takes -M -H b.hlsl -Fo target -MF rule
    lacks out "$bell"
    touch -t 200001010000 b.hlsl "$name"
    touch -t 200101010000 target
    MAKEFLAGS='' make -s -f rule
    echo 'target: ; @echo stale' >>rule
    MAKEFLAGS='' make -s -f rule >out
    lacks out stale
    touch "$name"
    MAKEFLAGS='' make -s -f rule >out
    has out stale
    [ ! -e planted ] || fail "'$name' ran a command"
    rm "$name"
done
cp a.hlsl "last\\"
takes -M "last\\" -Fo "$(printf '%s' "$odd" | tr -d %)"
[ "$(cat out)" = "$(printf 'q"\\q*s?[1m?x\233\342\200\256: last?')" ] || fail "$(cat out)"
