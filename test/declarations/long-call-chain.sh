#!/bin/sh
# The search for recursion follows 20,000 calls on a small stack, and finds a cycle through them.
set -e
chain() {
    echo "int f20000(int n);"
    echo "int f0(int n) { return $1; }"
    awk 'BEGIN { for (i = 1; i <= 20000; i++) printf "int f%d(int n) { return f%d(n); }\n", i, i - 1 }'
    echo "export int start(int n) { return f20000(n); }"
}
chain n >open.hlsl
chain 'f20000(n)' >closed.hlsl

# shellcheck disable=SC3045
ulimit -s 1024
"$HLSLC" -T lib_6_6 -fsyntax-only open.hlsl
if "$HLSLC" -T lib_6_6 -fsyntax-only closed.hlsl 2>errors; then exit 1; fi
grep -q "'f20000' calls itself" errors
