#!/bin/sh
# docs/dxc.md lists what the table of flags does. `make flag-docs` updates it.
# shellcheck source=test/cli/common.sh
. "$SOURCE_DIR/test/cli/common.sh"

takes --help-hidden
awk -f "$SOURCE_DIR/tools/hlslc/flag_page.awk" "$SOURCE_DIR/docs/dxc.md" out >page
diff "$SOURCE_DIR/docs/dxc.md" page
