#!/bin/sh
# seed.sh flags|server FOLDER: makes a corpus from the tests. Run it where `make check` has been.
set -eu
tests=$(cd "$(dirname "$0")/.." && pwd)
mkdir -p "$2"
corpus=$(cd "$2" && pwd)

# Each line of flags becomes arguments, a command line and a response file.
seed_flags() {
    {
        find "$tests" -name '*.hlsl' -exec sed -n 's|^// args[^:]*:||p' {} +
        sed -nE 's/^ *(bad|refuses) ("[^"]*"|[^ ]*|.[^-@]*.) | *(takes|reads) //p' "$tests"/cli/*.sh
        ./hlslc --help-hidden | sed -n 's/^  \(-[^ ]*\) .*/\1/p'
    } | sort -u | while read -r line; do
        count=$((${count:-0} + 1))
        echo "-Tcs_6_6 a.hlsl $line" | tr ' ' '\n' >"$corpus/arguments-$count"
        printf '@2\f%s\f-Tcs_6_6 "a.hlsl"' "$line" >"$corpus/line-$count"
    done
    printf -- '--batch\n3\f-j 2 @2\f-O0\fa.hlsl -Tcs_6_0\n' >"$corpus/batch"
}

# The server's own tests run through a wrapper that keeps what they send.
record_sessions() (
    build=$PWD
    BUILD_DIR=$(mktemp -d)
    export BUILD_DIR
    printf '#!/bin/bash\nexec "%s" < <(tee "%s/stream-$$")\n' "$build/hlslc-lsp" "$corpus" \
        >"$BUILD_DIR/hlslc-lsp"
    chmod +x "$BUILD_DIR/hlslc-lsp"
    for program in features projects protocol; do
        mkdir "$BUILD_DIR/$program"
        cd "$BUILD_DIR/$program"
        "$build/test/lsp/$program"
    done
    rm -r "$BUILD_DIR"
)

seed_server() {
    find "$tests" -name '*.hlsl' -size -8 -exec cp --backup=numbered {} "$corpus" \;
    record_sessions
    for stream in "$corpus"/stream-*; do
        tr -d '\r' <"$stream" | sed 's/Content-Length: [0-9]*$//; /^$/d' >"$stream-lines"
    done
    printf '#include "common.hlsli"\nint f() { return g(A); }\fint g(int a) { return a; }\f%s' \
        '{"args": ["-DA=1"], "files": [{"match": "*.hlsli", "includer": "main.hlsl", "args": []}]}' \
        >"$corpus/project"
    printf '\f[{"directory": ".", "file": "main.hlsl", "arguments": ["dxc", "main.hlsl"]}]' |
        cat "$corpus/project" - >"$corpus/commands"
}

"seed_$1"
