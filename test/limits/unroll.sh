#!/bin/sh
# [unroll] over a billion steps stays a loop. So do the outer ones of three that each could unroll.
. "$SOURCE_DIR/test/limits/common.sh"

shader '' '[unroll] for (int i = 0; i < 1000000000; i++) Out[i] = x;'
must_compile
shader '' "$(repeat 3 '[unroll] for (int i@ = 0; i@ < 1000; i@++) ') Out[i1 + i2 + i3] += x;"
must_compile
