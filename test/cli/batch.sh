#!/bin/sh
# Batches print in job order, go on past a failure, and give what single runs give.
# shellcheck source=test/cli/common.sh
. "$SOURCE_DIR/test/cli/common.sh"

{
    echo '# a comment, and a blank line'
    echo
    echo 'missing.hlsl -Fo missing.spv'
    for i in $(seq 40); do
        printf '#warning job%s\n#include "a.hlsl"\n' "$i" >"in $i.hlsl"
        printf 'dxc "in %s.hlsl" -Fo %s.spv\r\n' "$i" "$i"
    done
    echo '--batch list'
    printf 'a.hlsl -Fo list'
} >list
refuses '43 jobs, 40 succeeded, 3 failed' --batch list -j1 -T ps_6_0
has err 'list:3: note: this job failed'
has err 'it is also an input'
mv err serial
refuses '43 jobs' --batch=list -j 8 -T ps_6_0
cmp serial err
takes -Tps_6_0 'in 40.hlsl' -Fo single.spv
cmp single.spv 40.spv

printf -- '-P -Fi - -DSV_Target=%s a.hlsl\n' first second | takes --batch -
[ "$(grep -o 'first\|second' out | tr '\n' ' ')" = 'first second ' ] || fail 'out of order'
has err '2 jobs, 2 succeeded, 0 failed'
takes --batch - </dev/null
has err '0 jobs'
refuses 'belong in the list' --batch list a.hlsl
echo '-T ps_6_0 a.hlsl --fix' | refuses "'--fix' and '--diff' are only for" --batch -
echo -Tps_6_0 >flags
echo 'a.hlsl -Fo flags' | refuses 'it is also an input' --batch - @flags
printf 'a.hlsl\nb\0.hlsl\n' | refuses 'found a NUL byte' --batch -
echo '/opt/sdk/bin/dxc.exe -T ps_6_0 a.hlsl -Fo logged.spv' | takes --batch -
cmp logged.spv single.spv
