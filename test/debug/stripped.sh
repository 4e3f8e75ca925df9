#!/bin/sh
# Debug information changes nothing else in the module of any test shader, at either level.
# shellcheck source=test/cli/common.sh
. "$SOURCE_DIR/test/cli/common.sh"
# shellcheck source=test/cli/shader_jobs.sh
. "$SOURCE_DIR/test/cli/shader_jobs.sh"

# stripped NAME FLAG...: leaves the stripped modules in NAME.txt. Tests of errors make the batch fail.
stripped() {
    name=$1
    shift
    mkdir "$name"
    # A list of extensions would refuse the one that debug information needs.
    shader_jobs "$SOURCE_DIR/test" "-Fc $name/@.txt" |
        sed 's|.*-fspv-extension.*|#|; s|.*/test/limits/.*|#|' >"$name.jobs"
    "$HLSLC" --batch "$name.jobs" -j1 "$@" 2>"$name.log" || [ $? = 1 ]
    tail -n 1 "$name.log" | grep -E '^hlslc: [0-9]+ jobs, [0-9]{3,} succeeded'
    awk -f "$SOURCE_DIR/test/debug/stripped.awk" "$name"/*.txt >"$name.txt"
}

for level in -O0 -O3; do
    stripped "plain$level" $level
    stripped "debug$level" $level -fspv-debug=vulkan
    ! grep -L DebugCompilationUnit "debug$level"/*.txt | grep . || fail 'these have none'
    has "plain$level.txt" OpFunctionEnd
    diff "plain$level.txt" "debug$level.txt" >changes || fail "at $level: $(head -n 40 changes)"
done
