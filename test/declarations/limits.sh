#!/bin/sh
# Declarations that would take unreasonably long meet a limit instead.
set -e
refused() {
    if "$HLSLC" -T lib_6_6 -fsyntax-only "$1" 2>errors; then exit 1; fi
    grep -q "$2" errors
}

awk 'BEGIN {
    print "struct S0 { int a; };"
    for (i = 1; i <= 300; i++) printf "struct S%d : S%d {};\n", i, i - 1
}' >bases.hlsl
refused bases.hlsl 'bases.hlsl:258:.*more than 256 bases'

awk 'BEGIN {
    print "struct S0 {};"
    for (i = 1; i <= 40; i++) printf "struct S%d { S%d a, b; };\n", i, i - 1
}' >doubling.hlsl
refused doubling.hlsl 'doubling.hlsl:18:.*at most 65536 empty structs'

echo 'struct Empty {}; static Empty grid[1000][1000];' >grid.hlsl
refused grid.hlsl 'at most 65536 empty structs'

echo 'struct Large { int a[400000000], b[400000000]; };' >large.hlsl
refused large.hlsl 'the struct is too large'

awk 'BEGIN {
    print "template <typename A, typename B> struct Pair {};"
    print "template <typename T> using A0 = T;"
    for (i = 1; i <= 40; i++)
        printf "template <typename T> using A%d = Pair<A%d<T>, A%d<T> >;\n", i, i - 1, i - 1
    print "template <typename T> void take(A40<T> a) {}"
    print "void give(A40<int> a) { take(a); }"
}' >aliases.hlsl
refused aliases.hlsl 'more than 65536 steps'
