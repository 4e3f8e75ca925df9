#!/bin/sh
# A sum of 10,000 terms compiles.
. "$SOURCE_DIR/test/limits/common.sh"

shader '' "Out[0] = x $(repeat 9999 '+ In[@]');"
must_compile
