#!/bin/sh
# --fix changes only the operators, in any encoding and with any line ends, and only once.
# shellcheck source=test/cli/common.sh
. "$SOURCE_DIR/test/cli/common.sh"

cat >before <<'END'
// Größe → 😀
float2 f(bool2 a, bool2 b, float2 x)
{
	x = a && b || !a ? x : b ? 1 : 2; // nested
    x = a /* ? */ ? x // :
                  : -x;
    x = a.x && b.y ? x : 0;
    return(a)?x:0;
}
END
cat >after <<'END'
// Größe → 😀
float2 f(bool2 a, bool2 b, float2 x)
{
	x = select(or(and(a, b), !a), x, select(b, 1, 2)); // nested
    x = select(a /* ? */ , x // :
                  , -x);
    x = a.x && b.y ? x : 0;
    return select((a),x,0);
}
END

utf8() { cat "$1"; }
marked() { printf '\357\273\277'; cat "$1"; }
crlf() { awk '{ printf "%s\r\n", $0 }' "$1"; }
cr() { tr '\n' '\r' <"$1"; }
unended() { printf %s "$(cat "$1")"; }
legacy() { printf '// \351\203\n'; tail -n +2 "$1"; }
little() { printf '\377\376'; iconv -f UTF-8 -t UTF-16LE "$1"; }
big() { printf '\376\377'; iconv -f UTF-8 -t UTF-16BE "$1"; }
unmarked() { iconv -f UTF-8 -t UTF-16LE "$1"; }

for form in utf8 marked crlf cr unended legacy little big unmarked; do
    $form before >a.hlsl
    $form after >wanted
    takes --fix a.hlsl
    has err 'rewrote 6 operators in 1 file'
    cmp a.hlsl wanted || fail "$form: $(cat a.hlsl)"
    takes --fix a.hlsl
    has err 'rewrote 0 operators in 0 files'
    cmp a.hlsl wanted || fail "$form changed on the second run"
done

# The rewrite takes as many bytes as the blanks that it drops.
echo 'int2 f(int2 a) { return a   || a; }' >a.hlsl
takes --fix a.hlsl
has a.hlsl 'return or(a, a);'

# More operators than a compile reports errors.
awk 'BEGIN { for (i = 0; i < 300; i++) print "int2 f" i "(int2 a) { return a ? 1 : 2; }" }' >many.hlsl
takes --fix -no-warnings -HV 2018 many.hlsl
has err 'rewrote 300 operators'
