#!/bin/sh
# A few generated programs compute what the generator says they must.
# shellcheck disable=SC2086 # the launcher is a command with arguments
exec $TEST_LAUNCHER "$BUILD_DIR/test/run-generated" -r 0 144 64
