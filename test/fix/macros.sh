#!/bin/sh
# A macro is rewritten only if that is right for every use, in all the files.
# shellcheck source=test/cli/common.sh
. "$SOURCE_DIR/test/cli/common.sh"

# leaves REASON DEFINITION USE: the macro stays, though a.hlsl uses it on vectors.
leaves() {
    echo "$2" >m.hlsli
    printf '#include "m.hlsli"\nint2 f(int2 c, int2 x, int2 y) { return M(c, x, y); }\n' >a.hlsl
    printf '#include "m.hlsli"\n%b\n' "$3" >b.hlsl
    refuses "is left as it is, because $1" --fix a.hlsl b.hlsl m.hlsli
    has err 'm.hlsli:1:'
    [ "$(cat m.hlsli)" = "$2" ] || fail "$(cat m.hlsli)"
}

whole='#define M(p, q, r) ((p) ? (q) : (r))'
leaves 'a macro or a directive splits' '#define M(p, q, r) (p) ? (q) : (r)' \
    'int g(int c) { return 1 - M(c, 2, 3); }'
leaves 'a scalar use of it skips a side effect' "$whole" 'int g(int c) { return M(c, c++, 3); }'
leaves 'a call would be an error' "$whole" '#if M(1, 2, 3)\n#endif'
leaves 'one use of it chooses' "$whole" 'struct S { int m; }; S g(S s) { return M(s.m, s, s); }'
leaves 'other errors may hide' "$whole" 'int g() { return missing; }'
leaves "the code has a 'select' of its own" "$whole" \
    'int g(int select) { return M(select, 1, 2); }'

echo "$whole" >m.hlsli
printf '#include "m.hlsli"\nint g(int c) { return M(c, 2, 3); }\n' >b.hlsl
takes --fix a.hlsl b.hlsl m.hlsli
has m.hlsli '#define M(p, q, r) (select((p), (q), (r)))'

# An operand that is only part of a macro cannot be wrapped.
printf '#define SET x = c\n#define THEN y, x\nvoid f(int2 c, inout int2 x, int2 y)\n{\n' >a.hlsl
printf 'SET ? 1 : 2;\nx = c ? 1 : THEN;\n}\n' >>a.hlsl
refuses 'rewrote 0 operators' --fix a.hlsl
