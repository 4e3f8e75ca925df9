#!/bin/sh
# A diagnostic shows its line, its macro and include stacks, and no control characters.
set -eu

printf '#define JOIN(a, b) a ## b\n#define BAD JOIN(+, -)\n\tBAD /* \033[2J */\n' >inner.hlsli
echo '#include "inner.hlsli"' >main.hlsl
if "$HLSLC" -P main.hlsl >/dev/null 2>messages; then exit 1; fi
cat >expected <<'END'
inner.hlsli:3:2: error: '##' gives '+-', which is not one token
    BAD /* <U+001B>[2J */
    ^~~
inner.hlsli:1:20: note: expanded from macro 'JOIN'
#define JOIN(a, b) a ## b
                   ^~~~~~
inner.hlsli:2:13: note: expanded from macro 'BAD'
#define BAD JOIN(+, -)
            ^~~~~~~~~~
main.hlsl:1:10: note: 'inner.hlsli' is included from here
#include "inner.hlsli"
         ^~~~~~~~~~~~~
END
head -n 12 messages | diff expected -

printf '#if %5000s) %5000s\n#endif\n' '' '' >long.hlsl
if "$HLSLC" -P long.hlsl >/dev/null 2>messages; then exit 1; fi
grep -q '^long.hlsl:1:5005: error' messages
test "$(wc -c <messages)" -lt 600
