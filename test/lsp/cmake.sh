#!/bin/sh
# hlslc_add_shader tells the language server its flags, from a build folder of any name.
[ -x "$BUILD_DIR/hlslc-lsp" ] && command -v cmake >/dev/null || exit 77
set -e

mkdir -p 'the host/shaders'
cd 'the host'
cat >CMakeLists.txt <<END
cmake_minimum_required(VERSION 3.20)
project(host NONE)
set(HLSLC_EXECUTABLE "$HLSLC")
include("$SOURCE_DIR/packaging/hlslc-add-shader.cmake")
add_subdirectory(shaders)
hlslc_add_shader(last SOURCE shaders/a.hlsl PROFILE ps_6_0 OUTPUT 2.spv DEFINES "MODE=\$<BOOL:ON>")
END
cat >shaders/CMakeLists.txt <<'END'
hlslc_add_shader(first SOURCE a.hlsl PROFILE ps_6_0 DEFINES [[MODE="a\b"]])
END
: >shaders/a.hlsl
cmake -S . -B out/debug >log

send() {
    printf 'Content-Length: %s\r\n\r\n%s' "${#1}" "$1"
}

root="file://$(pwd | sed 's/%/%25/g')"
{
    send '{"id":1,"method":"initialize","params":{"rootUri":"'"$root"'"}}'
    send '{"method":"textDocument/didOpen","params":{"textDocument":{"uri":"'"$root"'/shaders/a.hlsl","text":""}}}'
    send '{"id":2,"method":"hlslc/variants","params":{"textDocument":{"uri":"'"$root"'/shaders/a.hlsl"}}}'
    send '{"id":3,"method":"shutdown"}'
} | "$BUILD_DIR/hlslc-lsp" >replies
grep -qF '{"name":"-DMODE=\"a\\b\"","args":["-T","ps_6_0",' replies
grep -qF '{"name":"-DMODE=1",' replies
