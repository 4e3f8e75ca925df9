#!/bin/sh
# Calls that double forty times stay calls, unless they return a resource and so must be inlined.
. "$SOURCE_DIR/test/limits/common.sh"

doubling=$(repeat 40 'int f@(int n) { return f^(n) + f^(n + @); }\n')
shader "int f0(int n) { return n * n; } $doubling" 'Out[0] = f40(x);'
must_compile
shader "int f0(int n) { return n * n; } $doubling" 'Out[0] = f40(1);'
must_compile
shader "int f0(int n) { return Out[n]++; } $doubling" 'Out[0] = f40(x);'
must_compile
shader "void f0(RWStructuredBuffer<int> b) { b[0]++; }
$(repeat 40 'void f@(RWStructuredBuffer<int> b) { f^(b); f^(b); }\n')" 'f40(Out);'
must_compile
shader "typedef RWStructuredBuffer<int> B; B f0(B b) { b[0]++; return b; }
$(repeat 40 'B f@(B b) { return f^(f^(b)); }\n')" 'f40(Out);'
must_be_refused 'inlining and unrolling make more than'
