#!/bin/sh
# Runs a list of jobs with hlslc and with DXC, one process at a time, and compares their total
# time, peak memory and module size. A line holds one job's arguments, without -Fo.
set -eu
[ $# = 3 ] || { echo "usage: compare.sh HLSLC DXC JOBS" >&2; exit 2; }
hlslc=$(realpath "$1")
dxc=$(realpath "$2")
jobs=$(realpath "$3")
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$(dirname "$jobs")"

# run NAME COMMAND
run() {
    mkdir "$scratch/$1"
    awk -v command="$2" -v folder="$scratch/$1" \
        '{ printf "\"%s\" %s -Fo \"%s/%d\" 2>/dev/null\n", command, $0, folder, NR }' \
        "$jobs" >"$scratch/$1.sh"
    env time -q -o "$scratch/$1.time" -f "$1: %e s, peak %M kB" sh "$scratch/$1.sh" || true
    cat "$scratch/$1.time"
}

run hlslc "$hlslc"
run dxc "$dxc"
for module in "$scratch"/hlslc/*; do
    other=$scratch/dxc/${module##*/}
    [ ! -f "$other" ] || echo "$(wc -c <"$module") $(wc -c <"$other")"
done | awk '{ sum += log($1 / $2) }
    END { printf "size against DXC: %.3f, the geometric mean of %d\n", exp(sum / NR), NR }'
