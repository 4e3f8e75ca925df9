#!/bin/sh
# 250 nested parentheses compile, and 200,000 are refused.
. "$SOURCE_DIR/test/limits/common.sh"

shader '' "Out[0] = $(repeat 250 '(In[@] + ') x $(repeat 250 ')');"
must_compile
shader '' "Out[0] = $(repeat 200000 '(') x $(repeat 200000 ')');"
must_be_refused 'nested more than 512 deep'
