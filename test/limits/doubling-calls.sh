#!/bin/sh
# Calls that double forty times get an answer, whatever they pass and touch.
. "$SOURCE_DIR/test/limits/common.sh"

doubling=$(repeat 40 'int f@(int n) { return f^(n) + f^(n + @); }\n')
shader "int f0(int n) { return n * n; } $doubling" 'Out[0] = f40(x);'
must_be_answered
shader "int f0(int n) { return n * n; } $doubling" 'Out[0] = f40(1);'
must_be_answered
shader "int f0(int n) { return Out[n]++; } $doubling" 'Out[0] = f40(x);'
must_be_answered
shader "void f0(RWStructuredBuffer<int> b) { b[0]++; }
$(repeat 40 'void f@(RWStructuredBuffer<int> b) { f^(b); f^(b); }\n')" 'f40(Out);'
must_be_answered
