#!/bin/sh
# Every example compiles without a warning to a valid module.
set -eu
for shader in "$SOURCE_DIR"/examples/select.hlsl "$SOURCE_DIR"/examples/shaders/*; do
    case $shader in
    *.vert) profile=vs_6_0 ;;
    *.comp) profile=cs_6_0 ;;
    *) profile=ps_6_0 ;;
    esac
    echo "$shader"
    "$HLSLC" -WX -T $profile "$shader" -Fo module.spv
    ${SPIRV_VAL:-spirv-val} --target-env vulkan1.0 module.spv
done
