#!/bin/sh
# A signal ends the command, but leaves no temporary file, and no output without the others.
# shellcheck source=test/cli/common.sh
. "$SOURCE_DIR/test/cli/common.sh"

# A background job starts with SIGINT ignored, which `env` must undo.
env --default-signal true 2>/dev/null || exit 77

# Nearly all of this batch's time goes into writing files.
awk 'BEGIN { for (i = 0; i < 5000; i++) print "// a line that -Zi puts in the module" }' >>a.hlsl
awk 'BEGIN { for (i = 0; i < 20000; i++) print "-Fo out/" i % 9 ".spv -Fh out/" i % 9 ".h" }' |
    sed 's/^/-Tps_6_0 -Zi a.hlsl /' >list

# start ENV_FLAG: returns once the batch is writing.
start() {
    rm -rf out && mkdir out
    env "$1" "$HLSLC" --batch list -j4 &
    while [ ! -e out/0.h ]; do kill -0 $!; done
}

# ends_with SIGNAL
ends_with() {
    kill -"$1" $!
    status=0
    wait $! 2>/dev/null || status=$?
    [ "$(kill -l $status)" = "$1" ] || fail "SIG$1 gave the status $status"
    [ -z "$(find out -name '*.tmp')" ] || fail "SIG$1 left a temporary file"
    for module in out/*.spv; do
        [ -e "${module%.spv}.h" ] || fail "SIG$1 left $module without its header"
    done
}

for signal in INT TERM HUP PIPE INT TERM HUP PIPE; do
    start --default-signal
    ends_with $signal
done

# A signal that the caller ignores stays ignored, as nohup needs.
start --ignore-signal=HUP
kill -HUP $!
ends_with TERM
