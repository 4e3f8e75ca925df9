# Builds and runs a CMake project that links hlslc and compiles shaders with it.
# Usage: SOURCE_DIR=DIR sh cmake_host.sh CODE CMAKE_ARGUMENT..., where the code brings hlslc in.
# EMULATOR names what runs Windows programs. With TOOL_PATH, the build sees only that PATH.
# DXCOMPILER_CLIENT may name test/dxcompiler/client, which then tests the dxcompiler library.
# shellcheck shell=sh
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch" || exit
# shellcheck source=test/cli/common.sh
. "$SOURCE_DIR/test/cli/common.sh"

run_cmake() {
    PATH=${TOOL_PATH:-$PATH} cmake "$@" >log 2>&1 || fail "$(tail -n 40 log)"
}

# has_constant VALUE: the shader's product has been folded to it.
has_constant() {
    spirv-dis 'the build/spirv/b.spv' | grep -q "%float $1\$"
}

mkdir -p 'the host/headers'
cp "$SOURCE_DIR/examples/embed/embed.c" 'the host'
echo '#include "value.hlsli"
float4 main() : SV_Target { return VALUE * SCALE; }' >'the host/b.hlsl'
echo '#define VALUE 2' >'the host/headers/value.hlsli'
cat >'the host/CMakeLists.txt' <<END
cmake_minimum_required(VERSION 3.20)
project(host C)
$1
add_executable(embed embed.c)
target_link_libraries(embed PRIVATE hlslc::hlslc)
add_executable(embed_static embed.c)
target_link_libraries(embed_static PRIVATE hlslc::static)
hlslc_add_shader(embed SOURCE b.hlsl PROFILE ps_6_0 HEADER b.h VARIABLE b_module
    DEFINES SCALE=1 INCLUDE_DIRECTORIES headers)
hlslc_add_shader(shaders SOURCE b.hlsl PROFILE ps_6_0 ENTRY main OUTPUT spirv/b.spv
    REFLECTION b.json DEFINES SCALE=5 INCLUDE_DIRECTORIES headers FLAGS -WX)
add_custom_target(dxc_files ALL COMMAND "\${CMAKE_COMMAND}" -E copy
    \$<TARGET_FILE:hlslc::dxcompiler> \$<TARGET_FILE:hlslc::dxc> .)
add_dependencies(dxc_files hlslc::dxcompiler hlslc::dxc)
END
shift

run_cmake -S 'the host' -B 'the build' "$@"
run_cmake --build 'the build'
for program in embed embed_static; do
    ${EMULATOR-} "the build/$program${EMULATOR+.exe}" >out
    has out 'words of SPIR-V'
done
${EMULATOR-} "the build/dxc${EMULATOR+.exe}" --version >out
has out hlslc
library='./the build/libdxcompiler.so'
[ -z "${EMULATOR-}" ] || library='.\the build\dxcompiler.dll'
"${DXCOMPILER_CLIENT:-true}" "$library"
has 'the build/b.h' b_module
has 'the build/b.json' '"pixel"'
has_constant 10 || fail 'the module is wrong'
if [ -n "${TOOL_PATH-}" ]; then
    ! grep -rlE 'include/spirv|HLSLC_(AWK|BISON|RE2C)' --include='*.d' --include=CMakeCache.txt 'the build' ||
        fail 'the build found more than a C compiler'
fi

run_cmake --build 'the build'
lacks log Generating
sleep 1
echo '#define VALUE 3' >'the host/headers/value.hlsli'
run_cmake --build 'the build'
has_constant 15 || fail 'a changed include rebuilt nothing'
