#!/bin/sh
# 20,000 functions compile, whether the entry point calls each or each calls the one before.
. "$SOURCE_DIR/test/limits/common.sh"

compile_functions() {
    shader "$(repeat "$1" 'int f@(int n) { return n * 3 + @; }\n')" \
        "$(repeat "$1" 'x = f@(x);\n') Out[0] = x;"
    must_compile
    shader "int f0(int n) { return n; } $(repeat "$1" 'int f@(int n) { return f^(n) * 3 + @; }\n')" \
        "Out[0] = f$1(x);"
    must_compile
}

compile_functions 500
# -O0 keeps every function, and the validator is too slow for 20,000.
export unvalidated_level=-O0
compile_functions 20000
