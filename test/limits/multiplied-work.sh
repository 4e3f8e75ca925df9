#!/bin/sh
# Work that inlining or nesting multiplies meets a limit, also where it makes no instruction.
. "$SOURCE_DIR/test/limits/common.sh"

# doubled BODY: a function that must be inlined, in 2 to the 40th copies.
doubled() {
    shader "typedef RWStructuredBuffer<int> B; B f0(B b) { $1 return b; }
        $(repeat 40 'B f@(B b) { return f^(f^(b)); }')" 'f40(Out);'
    must_be_refused 'expressions and statements'
}

doubled "switch (0) { $(repeat 10000 'case @: break;') }"
doubled "if (false) { $(repeat 10000 'b[@] = 1;') } b[0] = 0;"

shader "struct Q { int q; }; struct S0 { vk::BufferPointer<Q> a; };
    $(repeat 25 'struct S@ { S^ a, b; };') S25 make() { S25 s; return s; }" 'make();'
must_be_refused 'part by part'

shader '[[vk::constant_id(0)]] const int N = 0; Texture1D<int> T;' \
    "int a = N; $(repeat 60 'a += a;') Out[0] = T.Load(0, a);"
must_compile
