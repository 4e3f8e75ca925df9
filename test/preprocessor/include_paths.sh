#!/bin/sh
# A path means what the file system says, whatever was included before it.
. "$SOURCE_DIR/test/cli/common.sh"

mkdir -p engine/lib game
ln -s ../engine/lib game/lib || exit 77
echo engine_text >engine/common.hlsli
echo game_text >game/common.hlsli
echo '#include "../common.hlsli"' >engine/lib/light.hlsli
printf '#pragma once\nonce_text\n' >engine/lib/once.hlsli
cat >game/main.hlsl <<END
#if __has_include("absent/../common.hlsli")
#endif
#include "common.hlsli"
#include "lib/light.hlsli"
#include "lib/once.hlsli"
#include "$PWD/engine/lib/once.hlsli"
END
takes -P game/main.hlsl -Fi text
printf '%s\n' game_text engine_text once_text >expected
grep _text$ text | diff expected -
