#!/bin/sh
# 2,000 else-if arms compile, although SPIR-V nests constructs at most 1,023 deep.
. "$SOURCE_DIR/test/limits/common.sh"

shader '' "if (x == 0) Out[0] = 1; $(repeat 2000 'else if (x == @) Out[@] = x;\n')"
must_compile
