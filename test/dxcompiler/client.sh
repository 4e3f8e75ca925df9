#!/bin/sh
# Runs the client on the dxcompiler library, and on DXC's too if $DXC_LIBRARY gives its path.
# shellcheck source=test/cli/common.sh
. "$SOURCE_DIR/test/cli/common.sh"

client=$BUILD_DIR/test/dxcompiler/client
library=$BUILD_DIR/libdxcompiler.so
[ -f "$library" ] || exit 77
unset HLSLC_DXIL_COMPILER

"$client" "$library"
HLSLC_DXIL_COMPILER=$BUILD_DIR/test/dxcompiler/stand-in.so "$client" "$library" dxil

# refuses_dxil LIBRARY MESSAGE
refuses_dxil() {
    HLSLC_DXIL_COMPILER=$1 DXIL_REFUSAL=$2 "$client" "$library" dxil
}
cp "$library" copy.so
refuses_dxil '' "add '-spirv'"
refuses_dxil ./missing.so missing.so
refuses_dxil "$library" "hlslc's library"
refuses_dxil ./copy.so "hlslc's library"

if [ -n "${DXC_LIBRARY:-}" ]; then
    "$client" "$DXC_LIBRARY"
    HLSLC_DXIL_COMPILER=$DXC_LIBRARY "$client" "$library"
fi

# A program that was linked with DXC's library asks for this name and these functions.
readelf -d "$library" >dynamic
has dynamic 'soname: [libdxcompiler.so]'
lacks dynamic libhlslc
nm -D --defined-only "$library" | awk '$2 == "T" { print $3 }' >exported
has exported DxcCreateInstance2
! grep -E '^(hlslc_|blob_)' exported || fail "the library exports its insides"
