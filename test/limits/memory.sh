#!/bin/sh
# A compile that needs too much memory says so: here each of many exits records every variable.
. "$SOURCE_DIR/test/limits/common.sh"

shader "$(repeat 25000 'static int v@;')" "for (;;) { $(repeat 25000 'v@++; if (In[@]) break;') }"
# Without optimisation the variables are in memory, and no exit records them.
levels=-O3
must_be_refused 'MB of memory'
