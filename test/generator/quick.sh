#!/bin/sh
# A few generated programs compute what the generator says they must.
# Mesa 22 gets seed 15 wrong: it finds a widened 6 not less than the 64-bit constant 49.
# shellcheck disable=SC2086 # the launcher is a command with arguments
exec $TEST_LAUNCHER "$BUILD_DIR/test/run-generated" -r 0 16 64
