#!/bin/sh
# Neovim, set up as the manual says, sees the error in a vector ?: and applies its quick fix.
set -eu
command -v nvim >/dev/null && [ -x "$BUILD_DIR/hlslc-lsp" ] || exit 77

cat >pick.hlsl <<'HLSL'
float3 pick(float3 a, float3 b)
{
    /* é */ return a < b ? a : b;
}
HLSL
PATH=$BUILD_DIR:$PATH XDG_CACHE_HOME=$PWD XDG_STATE_HOME=$PWD XDG_DATA_HOME=$PWD \
    nvim --headless -n -i NONE -u "$SOURCE_DIR/editors/neovim.lua" pick.hlsl \
    -c "luafile $SOURCE_DIR/test/lsp/neovim.lua" -c cquit </dev/null
grep -Fq 'return select(a < b, a, b);' pick.hlsl
