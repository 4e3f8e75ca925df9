#!/bin/sh
# A macro that doubles forty times is refused, by its body or by its argument.
. "$SOURCE_DIR/test/limits/common.sh"

shader "$(echo '#define M0 x'; repeat 40 '#define M@ M^ + M^\n')" 'Out[0] = M40;'
must_be_refused 'macro'
shader '#define TWICE(a) a + a' "Out[0] = $(repeat 40 'TWICE(') x $(repeat 40 ')');"
must_be_refused 'macro'
