#!/bin/sh
# 200,000 unary signs are refused.
. "$SOURCE_DIR/test/limits/common.sh"

shader '' "Out[0] = $(repeat 100000 '- + ') x;"
must_be_refused 'nested more than 512 deep'
