#!/bin/sh
# Generated programs of each family compute what the generator says they must.
# shellcheck disable=SC2086 # the launcher is a command with arguments
exec $TEST_LAUNCHER "$BUILD_DIR/test/run-generated" -r 0 0 80
