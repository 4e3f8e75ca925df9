#!/bin/sh
# 120 nested blocks compile, whether plain, branches or loops.
. "$SOURCE_DIR/test/limits/common.sh"

for opening in '{ x += In[@];' 'if (In[@] > x) { Out[@] = x;' 'while (In[@] > x) { x++;'; do
    shader '' "$(repeat 120 "$opening") Out[0] = x; $(repeat 120 '}')"
    must_compile
done
