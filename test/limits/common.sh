# What the scripts here share. Each writes big.hlsl and says what must become of it.
# shellcheck shell=sh
. "$SOURCE_DIR/test/cli/common.sh"

# repeat COUNT TEXT: in the text, @ stands for 1 to COUNT and ^ for the number before.
repeat() {
    awk -v count="$1" -v text="$2" 'BEGIN {
        pieces = split(text, piece, /[@^]/)
        marks = text
        gsub(/[^@^]/, "", marks)
        for (i = 1; i <= count; i++) {
            for (j = 1; j < pieces; j++) printf "%s%d", piece[j], i - (substr(marks, j, 1) == "^")
            printf "%s", piece[pieces]
        }
    }'
}

# shader DECLARATIONS BODY: the body reads `In` and `x`, and writes `Out`.
shader() {
    printf '%s\n' 'StructuredBuffer<int> In; RWStructuredBuffer<int> Out;' "$1" \
        '[numthreads(1, 1, 1)] void main() { int x = In[0];' "$2" '}' >big.hlsl
}

# Compiles on a 1 MB stack in 1 GB of memory, or in `memory_limit_kb`. Sanitizers need more of
# both, and so does a command whose tests set UNCONFINED. A script may also name another `profile`.
compile_confined() (
    if [ -z "${UNCONFINED:-}" ] && ! grep -q '^PROJECT_CFLAGS.*-fsanitize' "$BUILD_DIR/Makefile"; then
        # shellcheck disable=SC3045
        ulimit -s 1024 && ulimit -v "${memory_limit_kb:-1048576}"
    fi
    exec "$HLSLC" -T "${profile:-cs_6_0}" "$1" big.hlsl -Fo big.spv 2>err
)

# The validator takes seconds over these modules, so it does not see the same one twice.
validate() {
    cmp -s big.spv valid.spv || ${SPIRV_VAL:-spirv-val} --target-env vulkan1.0 big.spv
    cp big.spv valid.spv
}

# expect_outcome STATUS MESSAGE: both optimised and not, a valid module or a located error.
# A script may name an `unvalidated_level`, whose module the validator is too slow for,
# or other `levels`.
expect_outcome() {
    for level in ${levels:--O3 -O0}; do
        rm -f big.spv
        status=0
        compile_confined "$level" || status=$?
        [ $status = "$1" ] || fail "hlslc $level exited with $status: $(head -c 400 err)"
        if [ $status = 0 ]; then
            [ "$level" = "${unvalidated_level:-}" ] || validate
        else
            grep -Eq "^[a-z./]+:[0-9]+:[0-9]+: error: .*$2" err ||
                fail "hlslc $level gave no located '$2': $(head -c 400 err)"
            [ ! -e big.spv ] || fail "hlslc $level failed but wrote a module"
        fi
    done
}

must_compile() { expect_outcome 0 ''; }
must_be_refused() { expect_outcome 1 "$1"; }
