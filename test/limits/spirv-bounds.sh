#!/bin/sh
# What SPIR-V cannot hold is refused. A function with too many parameters is inlined instead.
. "$SOURCE_DIR/test/limits/common.sh"

shader "struct S0 { int a; }; $(repeat 300 'struct S@ { S^ a; };') RWStructuredBuffer<S300> B;" \
    'B[0] = B[1];'
must_be_refused 'structs inside one another'
shader "cbuffer Wide { $(repeat 17000 'int a@;') };" 'Out[0] = a1;'
must_be_refused 'members in a struct or buffer'
shader "$(repeat 66000 'groupshared int a@;')" "$(repeat 66000 'a@ = x;')"
must_be_refused 'global variables'
shader "[noinline] int first(int a$(repeat 300 ', int a@')) { return a; }" \
    "Out[0] = first(x$(repeat 300 ', @'));"
must_compile
