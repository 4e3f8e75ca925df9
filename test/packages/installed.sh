# Checks an installation from outside the tree: the command, both libraries, and hosts built through
# pkg-config and CMake. `make installcheck` runs it.
# Usage: SOURCE_DIR=DIR sh installed.sh ROOT PREFIX LIBDIR, where ROOT is the DESTDIR or empty.
# PKG_CONFIG_FLAGS may hold a flag for pkg-config.
# shellcheck shell=sh
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch" || exit
# shellcheck source=test/cli/common.sh
. "$SOURCE_DIR/test/cli/common.sh"
unset MAKEFLAGS MAKELEVEL
prefix=$1$2 libdir=$1$3
export PKG_CONFIG_SYSROOT_DIR="$1" PKG_CONFIG_PATH="$libdir/pkgconfig" LD_LIBRARY_PATH="$libdir"
HLSLC=$prefix/bin/hlslc

flags_of_hlslc() {
    pkg-config ${PKG_CONFIG_FLAGS:+"$PKG_CONFIG_FLAGS"} "$@" --cflags --libs hlslc
}

runs_embed() {
    "$1" >out
    has out 'words of SPIR-V'
}

# exports_only_the_api NM_ARGUMENT...
exports_only_the_api() {
    nm --defined-only "$@" | awk 'NF == 3 { print $3 }' | sort >exported
    grep -o 'hlslc_[a-z_]*(' "$prefix/include/hlslc.h" | tr -d '(' | sort -u | diff - exported
}

takes -T ps_6_0 a.hlsl -Fo a.spv
spirv-val a.spv
MANWIDTH=100 man --warnings -M "$prefix/share/man" 1 hlslc >page 2>warnings
has page '-fspv-target-env=TARGET'
MANWIDTH=100 man --warnings -M "$prefix/share/man" 3 hlslc >page 2>>warnings
has page hlslc_compile
[ ! -s warnings ] || fail "$(cat warnings)"
has "$prefix/share/bash-completion/completions/hlslc" 'complete '

"$libdir/hlslc/dxc" -spirv -T ps_6_0 a.hlsl -Fo dxc.spv
cmp a.spv dxc.spv
nm -D "$libdir/hlslc/libdxcompiler.so" >symbols
has symbols 'T DxcCreateInstance'

embed=$SOURCE_DIR/examples/embed
# shellcheck disable=SC2046
if [ -f "$libdir/libhlslc.so" ]; then
    exports_only_the_api -D "$libdir/libhlslc.so"
    ! readelf -d "$libdir/libhlslc.so" | grep NEEDED | grep -v '\[lib[cm]\.so' ||
        fail 'the library needs more than libc and libm'
    strip -o stripped.so "$libdir/libhlslc.so"
    echo "The stripped library has $(wc -c <stripped.so) bytes."
    cc "$embed/embed.c" $(flags_of_hlslc) -o shared
    runs_embed ./shared
fi
exports_only_the_api -g "$libdir/libhlslc.a"
# shellcheck disable=SC2046
cc -static "$embed/embed.c" $(flags_of_hlslc --static) -o static
runs_embed ./static

sh "$SOURCE_DIR/test/packages/cmake_host.sh" \
    "$(grep find_package "$embed/CMakeLists.txt")" -DCMAKE_PREFIX_PATH="$prefix"
echo "The installation in $prefix works."
