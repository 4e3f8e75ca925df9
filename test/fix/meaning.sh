#!/bin/sh
# --fix casts between structs, and keeps a loop's variable in scope for the code after the loop.
# shellcheck source=test/cli/common.sh
. "$SOURCE_DIR/test/cli/common.sh"

# loops K_DECLARATION TYPE J_DECLARATION
loops() {
    cat <<END
static int k;
int outer() { int i = 7; for ($2i = 0; i < 4; i++) {} return i; }
int global() { $1for ($2k = 0; k < 4; k++) {} { return k; } }
int parameter(int k) { for ($2k = 0; k < 4; k++) {} return k; }
int twice(int n)
{
    $3[loop]
    for ($2j = 0; j < n; j++) {}
    for (j = 0; j < 4; j++) n++;
    for ($2j = 1; j < n; j++) {}
    return j;
}
int nested(int i) { { for (int i = 0; i < 4; i++) {} } return i; }
int again() { for (int i = 0; i < 4; i++) {} for (int i = 0; i < 4; i++) k += i; return k; }
int hidden() { for (int k = 0; k < 4; k++) {} { int k = 1; return k; } }
END
}
loops '' 'int ' '' >loops.hlsl
takes --diff loops.hlsl
has out '+    int j; [loop]'
takes --fix loops.hlsl
has err "loops.hlsl:2:64: warning: in HLSL 2018 this 'i' was the variable of the loop on line 2; without"
has err "loops.hlsl:3:56: warning: in HLSL 2018 this 'k' was"
has err 'rewrote 0 operators and 5 loops in 1 file'
[ "$(grep -c warning err)" = 3 ] || fail "$(cat err)"
loops 'int k; ' '' 'int j; ' | cmp - loops.hlsl || fail "$(cat loops.hlsl)"

cat >stay.hlsl <<'END'
#define EACH(x) for (int x = 0; x < 4; x++)
static int k;
int unlike() { float i = 7; for (int i = 0; i < 4; i++) {} return i; }
int seen(inout int i) { for (int i = 0; i < 4; i++) {} return i; }
int pair() { for (int k = 0, n = 4; k < n; k++) {} return k; }
int macro() { EACH(k) {} return k; }
int inner() { for (int i = 0; i < 4; i++) { for (int i = 0; i < 2; i++) {} k += i; } return k; }
int clash() { for (int k = 0; k < 4; k++) {} int n = k; int k = n; return k; }
END
cp stay.hlsl original
takes --fix stay.hlsl
[ "$(grep -c 'now it is the one declared' err)" = 5 ] || fail "$(cat err)"
has err "stay.hlsl:8:24: warning: this loop's variable is left as it is"
cmp stay.hlsl original || fail "$(cat stay.hlsl)"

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
