#!/bin/sh
# Thousands of resources that are reassigned or swapped take memory in proportion to their number.
. "$SOURCE_DIR/test/limits/common.sh"
memory_limit_kb=131072

shader "$(repeat 4000 'Buffer<int> B@;\n')" \
    "Buffer<int> b = B1; $(repeat 4000 'if (x == @) b = B@;\n') Out[0] = b[0];"
must_compile
shader 'Buffer<int> A, B;' \
    "Buffer<int> b = A; $(repeat 2000 'if (In[@]) b = B; if (x == @) b = A; x += b[@];\n') Out[0] = x;"
unvalidated_level=-O0
must_compile
shader "$(repeat 1000 'RWBuffer<int> A@, B@;\n')" "$(repeat 1000 'RWBuffer<int> a@ = A@, b@ = B@;\n')
    for (; x; x--) { $(repeat 1000 '{ a@[0] = x; RWBuffer<int> t = a@; a@ = b@; b@ = t; }\n') }"
must_compile
