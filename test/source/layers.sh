#!/bin/sh
# A folder includes only from itself and those above it in the table of docs/architecture.md.
# The tools, and web/ after them, include nothing of the library but hlslc.h.
# shellcheck source=test/cli/common.sh
. "$SOURCE_DIR/test/cli/common.sh"

cd "$SOURCE_DIR"
# shellcheck disable=SC2016 # the backquotes are Markdown's
layers=$(sed -n 's/^| `\([a-z]*\)\/` |.*/\1/p' docs/architecture.md)
[ "$(echo "$layers" | sed -n '1p;$p' | xargs)" = 'include web' ] || fail "the layers are: $layers"

# A name without a folder is hlslc.h, or lies beside the file that includes it.
bare='[a-z_]+\.h'
allowed=$bare
for layer in $layers; do
    [ "$layer" != tools ] || allowed=$bare
    # WebAssembly's stack probe is a part of the library.
    [ "$layer" != web ] || allowed="$allowed|base/context\.h"
    allowed="$allowed|$layer/[a-z0-9_/]+\.[a-z]+"
    ! grep -rnIE '^ *# *include *"' "$layer" | grep -vE "include *\"($allowed)\"" ||
        fail "$layer/ includes from a layer that it may not"
done
