#!/bin/sh
# docs/intrinsics.md says what the table says. `make intrinsic-docs` brings it up to date.
set -e
"$BUILD_DIR/test/intrinsics/reference" >intrinsics.md
diff -u "$SOURCE_DIR/docs/intrinsics.md" intrinsics.md
