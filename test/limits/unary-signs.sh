#!/bin/sh
# 200,000 unary signs get an answer.
. "$SOURCE_DIR/test/limits/common.sh"

shader '' "Out[0] = $(repeat 100000 '- + ') x;"
must_be_answered
