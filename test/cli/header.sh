#!/bin/sh
# hlslc.h is valid as C99 and as C++.
# shellcheck source=test/cli/common.sh
. "$SOURCE_DIR/test/cli/common.sh"

cat >host.c <<'END'
#include "hlslc.h"
hlslc_result *compile(void)
{
    hlslc_request request = HLSLC_REQUEST_INIT;
    return hlslc_compile(&request);
}
END
command -v cc >/dev/null && command -v c++ >/dev/null || exit 77
set -- -Wall -Wextra -Werror -pedantic -fsyntax-only -I"$SOURCE_DIR/include" host.c
cc -std=c99 "$@"
c++ -std=c++11 -x c++ "$@"
