#!/bin/sh
# Neovim, set up as the manual says, runs the steps in neovim.lua.
# shellcheck source=editors/test/common.sh
. "$(dirname "$0")/common.sh"

mkdir -p .config/nvim/plugin
cp "$editors/neovim.lua" .config/nvim/plugin/hlslc.lua
nvim --headless -n -i NONE shaders/sky.hlsl \
    -c "luafile $editors/test/neovim.lua" -c cquit </dev/null
grep -Fq 'select(sky < 1, sky, sqrt(sky));' shaders/sky.hlsl
