#!/bin/sh
# GNU parallel spreads a list over workers, as docs/command-line.md shows.
# shellcheck source=test/cli/common.sh
. "$SOURCE_DIR/test/cli/common.sh"

parallel --version 2>/dev/null | grep -q GNU || exit 77
export PARALLEL_HOME="$PWD"
mkdir one many
echo 'float4 main() : SV_Target { return VALUE; }' >value.hlsl
for i in $(seq 50); do
    echo "-T ps_6_0 value.hlsl -D VALUE=$i -Fo one/$i.spv"
done >one.txt
takes --batch one.txt

spread() {
    parallel --pipe -N 20 --keep-order --workdir . -S 3/: "$HLSLC" --batch - 2>err
}

sed 's|one/|many/|' one.txt | spread
diff -r one many
[ "$(grep -o '[0-9]* succeeded' err | tr '\n' ,)" = '20 succeeded,20 succeeded,10 succeeded,' ] ||
    fail "$(cat err)"

! sed 's/VALUE=33/VALUE=missing/' one.txt | spread || fail 'a failed job went unnoticed'
has err 'this job failed: -T ps_6_0 value.hlsl -D VALUE=missing'
