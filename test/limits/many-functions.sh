#!/bin/sh
# 20,000 functions compile, whether the entry point calls each or each calls the one before.
# Their parameters have different names, or the validator would take quadratic time.
. "$SOURCE_DIR/test/limits/common.sh"

shader "$(repeat 20000 'int f@(int n@) { return n@ * 3 + @; }\n')" \
    "$(repeat 20000 'x = f@(x);\n') Out[0] = x;"
must_compile

compile_chain() {
    chain=$(repeat "$1" 'int f@(int n@) { return f^(n@) * 3 + @; }\n')
    shader "int f0(int n) { return n; } $chain" "Out[0] = f$1(x);"
    must_compile
}

compile_chain 2000
# -O0 keeps every call, and the validator's time grows with the square of their depth.
export unvalidated_level=-O0
compile_chain 20000
