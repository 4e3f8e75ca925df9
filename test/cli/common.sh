# What the scripts here share. It leaves a pixel shader in a.hlsl.
# shellcheck shell=sh
set -eu

fail() {
    echo "failed: $*" >&2
    exit 1
}

# has FILE TEXT
has() {
    grep -qF -- "$2" "$1" || fail "'$2' is not in $1: $(cat "$1")"
}

lacks() {
    ! grep -qF -- "$2" "$1" || fail "'$2' is in $1"
}

# takes ARGUMENTS: the command succeeds, and what it prints is left in `out` and `err`.
takes() {
    "$HLSLC" "$@" >out 2>err || fail "hlslc $*: $(cat err)"
}

# refuses MESSAGE ARGUMENTS
refuses() {
    message=$1
    shift
    status=0
    "$HLSLC" "$@" >out 2>err || status=$?
    [ $status = 1 ] || fail "hlslc $* exited with $status"
    has err "$message"
}

echo 'float4 main() : SV_Target { return 1; }' >a.hlsl
