#!/bin/sh
# Compares what the modules of hlslc and of DXC cost on an AMD chip, by the driver's estimate.
# A line of a list holds one job's arguments, without -Fo. Vertex, pixel and compute jobs count.
# EVERY=10 takes each tenth job. VK_DRIVER_FILES and TEST_LAUNCHER choose another build of Mesa.
set -eu
[ $# -ge 5 ] || { echo "usage: gpu-cost.sh GPU-COST HLSLC DXC CHIP JOBS..." >&2; exit 2; }

find_program() {
    path=$(command -v "$1") || { echo "gpu-cost.sh: cannot run $1" >&2; exit 2; }
    realpath -s "$path"
}

gpu_cost=$(find_program "$1")
hlslc=$(find_program "$2")
dxc=$(find_program "$3")
chip=$4
shift 4
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
skipped=77 # the status of gpu-cost for a stage that it does not measure

driver() {
    # shellcheck disable=SC2086 # The launcher is a command with arguments.
    ${TEST_LAUNCHER-} "$gpu_cost" "$chip" "$@"
}

# compile NAME COMMAND ARGUMENTS
compile() {
    rm -f "$scratch/$1.spv"
    printf '%s -Fo "%s"\n' "$3" "$scratch/$1.spv" | xargs "$2" >/dev/null 2>&1
}

# statistics NAME OTHER
statistics() {
    driver "$scratch/$1.spv" "$scratch/$2.spv" >"$scratch/$1" 2>/dev/null
}

# Prints both modules' statistics for the job with these arguments, and then how it ended.
measure() {
    if ! compile dxc "$dxc" "$1"; then
        echo "left out: that DXC rejects"
    elif ! compile hlslc "$hlslc" "$1"; then
        echo "failed: hlslc rejects it"
    elif statistics dxc hlslc; then
        statistics hlslc dxc || { echo "failed: the driver fails on hlslc's module"; return; }
        sed 's/^/dxc: /' "$scratch/dxc"
        sed 's/^/hlslc: /' "$scratch/hlslc"
        echo measured
    elif [ $? = $skipped ]; then
        echo "left out: of other stages"
    else
        echo "left out: where the driver fails on DXC's module"
    fi
}

measure_list() (
    awk -v every="${EVERY:-1}" 'NF && $1 !~ /^#/ && jobs++ % every == 0 { print NR, $0 }' "$1" \
        >"$scratch/jobs"
    cd "$(dirname "$1")"
    while read -r line arguments; do
        echo "job: $line"
        measure "$arguments"
    done <"$scratch/jobs"
)

summarize() {
    awk -F ': ' -v list="$1" '
        function positive(value) { return value > 1 ? value : 1 }
        function ratio(name) { return positive(ours[name]) / positive(theirs[name]) }
        function report(label, name) {
            printf "%s: %s %d against %d\n", job, label, ours[name], theirs[name]
        }
        BEGIN {
            count = split("cycles,instructions,registers,driver time,module size", labels, ",")
            split("Inverse Throughput,Instructions,VGPRs,Driver microseconds,Module bytes",
                names, ",")
        }
        $1 == "job" { job = list ":" $2 }
        $1 == "hlslc" { ours[$2] = $3 + 0 }
        $1 == "dxc" { theirs[$2] = $3 + 0 }
        $1 == "left out" { left_out[$2]++ }
        $1 == "failed" { print job ": " $2; failed = 1 }
        $1 == "measured" {
            measured++
            for (i = 1; i <= count; i++) {
                if (!(names[i] in ours)) {
                    print "the driver does not report " names[i]
                    measured = 0
                    exit
                }
                sums[i] += log(ratio(names[i]))
            }
            if (ratio("Inverse Throughput") > 1.1)
                report("cycles", "Inverse Throughput")
            if (ours["Scratch size"] > theirs["Scratch size"])
                report("bytes of scratch memory", "Scratch size")
        }
        END {
            printf "%s: %d measured", list, measured
            for (reason in left_out)
                printf ", %d %s", left_out[reason], reason
            print ""
            for (i = 1; measured && i <= count; i++)
                printf "  %-13s %.3f\n", labels[i], exp(sums[i] / measured)
            exit failed || !measured
        }'
}

driver
echo "Each figure is the geometric mean of hlslc's over DXC's."
status=0
for list; do
    measure_list "$list" | summarize "${list##*/}" || status=1
done
exit $status
