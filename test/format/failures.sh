#!/bin/sh
# The runner fails each kind of wrong expectation, and counts it.
set -eu
mkdir test

# write NAME STATEMENT
write() {
    printf 'RWStructuredBuffer<float> Out;\n[numthreads(1, 1, 1)] void main() {\n%s\n}\n' "$2" \
        >"test/$1.hlsl"
}
write right 'Out[0] = 1; // expect: 1 // check: OpStore'
write value 'Out[0] = 1; // expect: 1.0000002'
write tolerance 'Out[0] = 1; // expect: ~0.1 1.2'
write unwritten 'Out[0] = 1; // expect: 1 0'
write check 'Out[0] = 1; // check: OpSto'
write check-not 'Out[0] = 1; // check-not: OpStore'
write check-count 'Out[0] = 1; // check-count: 2 OpEntryPoint'
write check-next 'Out[0] = 1; // check: OpStore // check-next: OpEntryPoint'
write missing-error 'Out[0] = 1; // error: anything'
write unlisted-error 'Out[0] = unknown;'
write misplaced-error 'Out[0] = unknown; // error +1: unknown'
printf '#!/bin/sh\nexit 1\n' >test/script.sh
chmod +x test/script.sh

# shellcheck disable=SC2086
if ${TEST_LAUNCHER-} "$BUILD_DIR/test/run-tests" -j 1 . "$BUILD_DIR" >log; then
    exit 1
fi
cat log
[ "$(tail -n 1 log)" = '1 passed, 11 failed' ]
! grep -q 'FAIL test/right' log
