#!/bin/sh
# The formats of messages.
# shellcheck source=test/cli/common.sh
. "$SOURCE_DIR/test/cli/common.sh"

name='é "q" #.hlsl'
printf '#define A 1\n/* é */ #define A 2\n#error caf\351 \033\n' >"$name"
refuses "$name:2:18: warning:" -P "$name"
lacks err "$(printf '\033')"
refuses "$(printf '\033[1;31m')" -P "$name" -fdiagnostics-color
refuses "$name:2:18: warning:" -P "$name" -fdiagnostics-color=always -fdiagnostics-color=auto
refuses "$name(2,18): warning:" -P "$name" -fdiagnostics-format=msvc
has err "$name(1,9): note:"
has err '<E9> <U+001B>'

refuses '"severity":"warning","name":"macro-redefined"' -P "$name" -fdiagnostics-format=json
has err '"file":"é \"q\" #.hlsl","range":{"start":{"line":2,"column":18,"offset":29}'
has err 'caf\ufffd \u001B'
mv err list.json
refuses '"uri":"%C3%A9%20%22q%22%20%23.hlsl"' -P "$name" -fdiagnostics-format=sarif
has err '"startLine":2,"startColumn":17'
mv err log.json
refuses '"file":null' -nothing -fdiagnostics-format=json
takes -P a.hlsl -fdiagnostics-format=json
has err '[]'

echo 'float f(float color) { return colour; }' >typo.hlsl
refuses '"replacement":"color"' -fsyntax-only typo.hlsl -fdiagnostics-format=json
mv err edit.json
refuses '"insertedContent":{"text":"color"}' -fsyntax-only typo.hlsl -fdiagnostics-format=sarif
mv err fix.json

# SARIF doubles the braces of a message and of a note.
echo 'void f() { if (true) {' >open.hlsl
refuses "expected '}}'" -fsyntax-only open.hlsl -fdiagnostics-format=sarif
has err "'{{'"
mv err braces.json
echo '#error {0} {{' >braces.hlsl
refuses '{{0}} {{{{"}' -P braces.hlsl -fdiagnostics-format=sarif
refuses '{0} {{"' -P braces.hlsl -fdiagnostics-format=json

# Columns count characters, also after a stray byte and at the end of the file.
printf 'int a;\r\n/* \351 \360\237\230\200 */ int b' >end.hlsl
refuses '"startLine":2,"startColumn":16' -fsyntax-only "$PWD/end.hlsl" -fdiagnostics-format=sarif
has err '"uri":"file:///'
printf '#line 1 "C:/a b.hlsl"\nint2 f(int2 a) { return a || a; }' >drive.hlsl
refuses '"uri":"file:///C:/a%20b.hlsl"' -fsyntax-only drive.hlsl -fdiagnostics-format=sarif
has err '"insertedContent":{"text":"or("}},{"deletedRegion"'
mv err edits.json
awk 'BEGIN { for (i = 0; i < 999984; i++) printf " "
    printf "void f(int2 a) {"; for (i = 0; i < 9000; i++) printf "a.x = a;"; print "}" }' >line.hlsl
takes -fsyntax-only line.hlsl -fdiagnostics-format=sarif
has err '"startColumn":1071999'

if command -v jq >/dev/null; then
    jq . ./*.json >/dev/null
fi
