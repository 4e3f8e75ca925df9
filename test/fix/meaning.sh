#!/bin/sh
# --fix casts between structs, and reports the names that a loop's new scope changes.
# shellcheck source=test/cli/common.sh
. "$SOURCE_DIR/test/cli/common.sh"

cat >loops.hlsl <<'END'
static int k;
int outer() { int i = 7; for (int i = 0; i < 4; i++) {} return i; }
int global() { for (int k = 0; k < 4; k++) {} { return k; } }
int nested(int i) { { for (int i = 0; i < 4; i++) {} } return i; }
int again() { for (int i = 0; i < 4; i++) {} for (int i = 0; i < 4; i++) k += i; return k; }
int hidden() { for (int k = 0; k < 4; k++) {} { int k = 1; return k; } }
END
takes --fix loops.hlsl
has err "loops.hlsl:2:64: warning: in HLSL 2018 this 'i' was the variable of the loop on line 2"
has err "loops.hlsl:3:56: warning: in HLSL 2018 this 'k' was"
[ "$(grep -c warning err)" = 2 ] || fail "$(cat err)"

# structs CAST OPENING CLOSING
structs() {
    cat <<END
struct A { float x; int n; };
namespace space { struct B { float y; int m; }; }
struct Derived : A {};
float take(space::B b) { return b.y; }
space::B give(A a, A pair[2], Derived derived, bool c)
{
    space::B b = $1pair[1];
    b = $1$2c ? a : pair[0]$3;
    a = derived;
    b.y += take($1a) + take(b);
    return $1a;
}
END
}
structs '' '' '' >structs.hlsl
takes --fix structs.hlsl
has err 'rewrote 0 operators and 4 conversions in 1 file'
structs '(space::B)' '(' ')' | cmp - structs.hlsl || fail "$(cat structs.hlsl)"

cat >>structs.hlsl <<'END'
#define TAKE(x) take(x)
template <typename T> T as(A a) { return a; }
float left(A a) { return TAKE(a) + as<space::B>(a).y; }
END
cp structs.hlsl original
"$HLSLC" --fix structs.hlsl 2>err && fail 'conversions remain, but the status is 0'
has err 'this conversion is left as it is, because it is in a macro'
has err 'this conversion is left as it is, because it is in a template'
cmp structs.hlsl original || fail "$(cat structs.hlsl)"
