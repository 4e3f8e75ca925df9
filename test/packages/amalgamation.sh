#!/bin/sh
# The amalgamation builds alone with a plain cc, exports only the API and serves a host.
# shellcheck source=test/cli/common.sh
. "$SOURCE_DIR/test/cli/common.sh"

cp "$BUILD_DIR"/amalgamation/hlslc.[ch] .
! grep -E '^# *include *("|<spirv)' hlslc.c | grep -v '"hlslc.h"' || fail 'it needs other headers'
cc -c hlslc.c 2>warnings || fail "two headers may use one name: $(grep -A3 error warnings)"
[ ! -s warnings ] || fail "$(cat warnings)"
! nm -g --defined-only hlslc.o | grep -v ' _\{0,1\}hlslc_' || fail 'it exports more than the API'
cc -I. "$SOURCE_DIR/examples/embed/embed.c" hlslc.o -lm -o embed
./embed >out
has out 'words of SPIR-V'
