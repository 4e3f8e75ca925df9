#!/bin/sh
# With SPV_EXT_long_vector, the tests of values give valid modules with the same layouts.
# Lavapipe lacks the extension, so they cannot run.
set -eu

layout() {
    "$HLSLC" "$@" | grep -Eo 'Offset [0-9]+|runtimearr.* ArrayStride [0-9]+' | grep -Eo '[0-9]+$' || true
}

for name in bytes conversions intrinsics layout operators pointers storage waves; do
    set -- -T cs_6_9 -enable-16bit-types -no-warnings -fspv-target-env=vulkan1.3 \
        "$SOURCE_DIR/test/long-vectors/$name.hlsl"
    for level in -O0 -O3; do
        "$HLSLC" "$@" $level -fspv-extension=SPV_EXT_long_vector -Fo module.spv
        if ! ${SPIRV_VAL:-spirv-val} --target-env vulkan1.3 module.spv >log 2>&1; then
            grep -q 'Invalid capability operand: 5425' log && exit 77
            cat log
            exit 1
        fi
    done
    test "$(layout "$@")" = "$(layout "$@" -fspv-extension=SPV_EXT_long_vector)"
done
