#!/bin/sh
# examples/render binds what reflection lists, reloads on a save and outlives an error.
# shellcheck source=test/cli/common.sh
. "$SOURCE_DIR/test/cli/common.sh"

[ -x "$BUILD_DIR/examples/render/render" ] || exit 77
pixels=$BUILD_DIR/test/examples/pixels
export ASAN_OPTIONS=detect_leaks=0 # the driver keeps memory to the end
# shellcheck disable=SC2086
set -- ${TEST_LAUNCHER-} "$BUILD_DIR/examples/render/render"

echo '#define BLUE 7' >blue.hlsli
cat >test.hlsl <<'END'
#include "blue.hlsli"
struct Pushed { [[vk::offset(16)]] int step; };
[[vk::push_constant]] Pushed pushed;
[[vk::constant_id(3)]] const uint alpha = 255;
[[vk::binding(5, 2)]] cbuffer Origin { float3 unused; float2 origin; };
[[vk::binding(1)]] [[vk::image_format("rgba8")]] RWTexture2D<float4> Picture;
[numthreads(4, 2, 1)] void main(uint2 at : SV_DispatchThreadID)
{
    Picture[at] = float4(origin + at * pushed.step, BLUE, alpha) / 255;
}
END

# shows BLUE
shows() {
    awk -v blue="$1" 'BEGIN { for (y = 0; y < 3; y++) for (x = 0; x < 9; x++)
        print x, y, 10 + 3 * x, 20 + 3 * y, blue, 200 }' >expected
    "$pixels" test.png | diff expected -
}

# await PATTERN: waits for the watcher to say this and then to save.
await() {
    for _ in $(seq 600); do
        ! sed -n "/$1/,\$p" log | grep -q saved || { : >log && return; }
        sleep 0.1
    done
    fail "no '$1' in: $(cat log)"
}

save() {
    echo "$1" >next && mv next blue.hlsli
}

: >log
"$@" --watch test.hlsl test.png 9x3 origin=10,20 step=3 alpha=200 2>>log &
trap 'kill $!' EXIT
await saved && shows 7
rm test.png
save '#define BLUE undeclared'
await 'keeping the last good' && shows 7
save '#define BLUE 99'
await saved && shows 99

"$@" test.hlsl once.png 9x3 origin=1,2 unused=1,2,3 2>err
has err "does not use 'unused'"
lacks err "'origin'"

# Devices round differently, so the scene need only be near the picture that the README shows.
"$@" "$SOURCE_DIR/examples/render/scene.hlsl" scene.png
"$pixels" scene.png >drawn
"$pixels" "$SOURCE_DIR/examples/render/scene.png" | paste - drawn | awk '
    { for (i = 1; i <= 6; i++) if (($i - $(i + 6)) ^ 2 > 8 ^ 2) { far++; break } }
    END { print far + 0, "of", NR, "pixels differ"; exit !(NR == 640 * 320 && far < NR / 100) }'
