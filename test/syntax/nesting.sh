#!/bin/sh
# Long flat code compiles; code nested past the limit gets a located error.
set -e

repeat() {
    awk -v count="$1" -v text="$2" 'BEGIN { for (i = 0; i < count; i++) printf "%s", text }'
}

compile() {
    echo "RWStructuredBuffer<int> b; [numthreads(1, 1, 1)] void main() { $1 }" > shader.hlsl
    "$HLSLC" -T cs_6_0 -Fo shader.spv shader.hlsl 2> messages
}

refused() {
    if compile "$1"; then exit 1; fi
    grep -q 'shader.hlsl:1:.*nested' messages
}

compile "b[0] = $(repeat 250 '(') 1 $(repeat 250 ')');"
compile "$(repeat 120 '{') b[0] = 1; $(repeat 120 '}')"
compile "b[0] = $(repeat 10000 'b[1] + ') 1;"
refused "b[0] = $(repeat 200000 '(') 1;"
refused "b[0] = $(repeat 200000 '- ') 1;"
refused "b[0] = $(repeat 200000 '(int)') 1;"
if compile "int a$(repeat 600 '[1]');"; then exit 1; fi
grep -q 'shader.hlsl:1:.*more than 512 dimensions' messages
