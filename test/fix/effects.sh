#!/bin/sh
# A scalar operator that can skip a side effect gets a warning, and stays.
# shellcheck source=test/cli/common.sh
. "$SOURCE_DIR/test/cli/common.sh"

cat >a.hlsl <<'END'
RWStructuredBuffer<int> Buffer0;
static int count;
int pure(int x) { int y = x; y += 2; x++; float s, c; sincos(x, s, c); return y + s; }
int counts() { return ++count; }
int stores(int x) { if (x) { } else Buffer0[0] = x; return x; }
int doubles(inout int x) { return x *= 2; }
struct S { int m; int get() { return m; } int take() { return m--; } };
void f(int a, int b, S s, float whole)
{
    a = a && b++; // warns
    a = a || counts(); // warns
    a = a ? 1 : abs(stores(b)); // warns
    a = a ? doubles(b) : 2; // warns
    a = a && s.take(); // warns
    a = a && Buffer0.IncrementCounter(); // warns
    a = a && modf(b, whole); // warns
    a = b++ && a;
    a = counts() ? a : b;
    a = a && pure(b) || s.get() + Buffer0[b];
}
END
cp a.hlsl original
takes --fix a.hlsl
cmp a.hlsl original || fail 'a scalar operator was rewritten'
has err "a.hlsl:10:11: warning: this '&&' can skip a side effect"
mv err clang
takes --fix a.hlsl -fdiagnostics-format=msvc
has err "a.hlsl(10,11): warning: this '&&' can skip a side effect"
refuses 'not supported with the formats json and sarif' --diff a.hlsl -fdiagnostics-format=json
grep -n '// warns' a.hlsl | cut -d: -f1 >wanted
grep warning clang | cut -d: -f2 | cmp - wanted || fail "$(cat clang)"
