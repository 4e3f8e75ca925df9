#!/bin/sh
# -Fre agrees with `spirv-cross --reflect` on every test shader that spirv-cross can read.
set -eu
# shellcheck source=test/cli/shader_jobs.sh
. "$SOURCE_DIR/test/cli/shader_jobs.sh"

command -v spirv-cross >/dev/null && command -v jq >/dev/null || exit 77
compile_shaders "$HLSLC" "$SOURCE_DIR/test" out

compared=0 unread=0
for module in out/*.spv; do
    name=${module%.spv}
    # Reflection looks into an inline type only if it is a number.
    if grep -Eq 'Spirv(Opaque)?Type' "$(sed -n "${name#out/}s/.*\"\(.*\)\".*/\1/p" out.jobs)"; then
        continue
    elif spirv-cross "$module" --reflect --output theirs.json 2>>refusals; then
        compared=$((compared + 1))
        printf '{"job": "job %s", "ours": ' "${name#out/}"
        cat "$name.json"
        printf ', "theirs": '
        cat theirs.json
        echo '}'
    else
        unread=$((unread + 1))
    fi
done >pairs.json
echo "$compared modules compared; spirv-cross cannot read $unread"
jq -r -f "$SOURCE_DIR/test/reflection/compare.jq" pairs.json >differences
awk 'NR == FNR { jobs[FNR] = $0; next } { print $1 == "job" ? jobs[$2] : $0 }' out.jobs differences
[ ! -s differences ] && [ $unread -lt $((compared / 20)) ]
