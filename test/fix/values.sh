#!/bin/sh
# The original under HLSL 2018 and the result under 2021 compute the same values.
# shellcheck source=test/cli/common.sh
. "$SOURCE_DIR/test/cli/common.sh"

mkdir -p test/shaders
cat "$SOURCE_DIR/test/fix/old.hlsli" >test/shaders/new.hlsl
{ cat test/shaders/new.hlsl; echo '// args: -HV 2018'; } >test/shaders/old.hlsl
refuses "use 'select'" -T cs_6_0 test/shaders/new.hlsl
takes --fix test/shaders/new.hlsl
has err 'rewrote 11 operators in 1 file'
# shellcheck disable=SC2086 # the launcher is a command with arguments
${TEST_LAUNCHER:-} "$BUILD_DIR/test/run-tests" . "$BUILD_DIR" >log || fail "$(cat log)"
has log '2 passed, 0 failed'
