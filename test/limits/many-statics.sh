#!/bin/sh
# A loop carries only the statics that it writes, and an entry point has only those that it reaches.
. "$SOURCE_DIR/test/limits/common.sh"
memory_limit_kb=131072
unvalidated_level=-O0

shader "$(repeat 2000 'static int s@; void f@() { s@++; }\n')" \
    "$(repeat 2000 'for (int i = 0; i < x; i++) f@(); Out[@] = s@;\n')"
must_compile

profile=lib_6_3
echo 'RWBuffer<int> Out;' >big.hlsl
repeat 2000 'static int s@ = Out[@];
    [shader("compute")] [numthreads(1, 1, 1)] void e@() { Out[0] = s@++; }\n' >>big.hlsl
must_compile
