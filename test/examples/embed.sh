#!/bin/sh
# examples/embed compiles one shader from memory and shows the error in another.
# shellcheck source=test/cli/common.sh
. "$SOURCE_DIR/test/cli/common.sh"

"$BUILD_DIR/examples/embed/embed" >out
grep -q '^good.hlsl: [1-9][0-9]* words' out || fail "$(cat out)"
has out 'bad.hlsl:2:36: error:'
