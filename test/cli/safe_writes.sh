#!/bin/sh
# No output is half written, written after a failure, or written over an input.
# shellcheck source=test/cli/common.sh
. "$SOURCE_DIR/test/cli/common.sh"

echo '#error planted' >bad.hlsl
echo earlier >a.spv
refuses planted -Tps_6_0 bad.hlsl -Fo a.spv -Fc new.txt -MF new.d
refuses "cannot write 'nowhere/a.txt'" -Tps_6_0 a.hlsl -Fo a.spv -Fc nowhere/a.txt
refuses "cannot write '.'" -Tps_6_0 a.hlsl -Fo a.spv -Fc .
(ulimit -f 0 && "$HLSLC" -Tps_6_0 a.hlsl -Fo a.spv) 2>&1 | cat >err
has err "cannot write 'a.spv'"
if [ -c /dev/full ]; then
    refuses "cannot write '/dev/full'" -Tps_6_0 a.hlsl -Fo a.spv -Fc /dev/full
    "$HLSLC" -Tps_6_0 a.hlsl >/dev/full 2>err && fail 'a full standard output passed'
fi
has a.spv earlier
[ -z "$(find . -name 'new.*' -o -name '*.tmp')" ] || fail 'a file was left behind'

echo '#include "a.hlsl"' >b.hlsl
echo '-Tps_6_0' >flags
ln -s a.hlsl soft
ln a.hlsl hard
for input in b.hlsl ./a.hlsl soft hard flags; do
    refuses 'it is also an input' @flags b.hlsl -Fo $input
done
refuses 'it is also an input' @flags bad.hlsl -Fe bad.hlsl
for output in -Fc -Fh -Fre -MF -Fe '-P -Fi'; do
    # shellcheck disable=SC2086 # the last is two flags
    refuses 'it is also an input' @flags b.hlsl $output "$PWD/a.hlsl"
done
refuses 'two outputs name it' @flags a.hlsl -Fo same -Fc ./same
has a.hlsl SV_Target

# Links, permissions, pipes and devices stay what they are.
chmod 640 a.spv
ln -s a.spv link.spv
takes @flags a.hlsl -Fo link.spv
[ -L link.spv ] || fail 'the link was replaced'
[ -n "$(find a.spv -perm 640)" ] || fail 'the permissions changed'
lacks a.spv earlier
mkfifo pipe
cat pipe >piped &
takes @flags a.hlsl -Fo pipe -Fc /dev/null -Fh /dev/null
wait
cmp piped a.spv
takes @flags a.hlsl -Fo /dev/stdout
cmp out a.spv
echo '#include "pipe"' >c.hlsl
refuses "cannot read 'pipe'" @flags c.hlsl

# The earlier file is replaced and never opened, so no moment of a kill can find it half written.
ln a.spv witness
takes @flags a.hlsl -Zi -Fo a.spv
cmp witness piped

# A batch that rewrites one large file without end is killed.
awk 'BEGIN { for (i = 0; i < 20000; i++) print "// a line that -Zi puts in the module" }' >>b.hlsl
takes @flags b.hlsl -Zi -Fo whole.spv
yes 'b.hlsl -Zi -Fo killed.spv' | head -n 100000 >list
for round in 1 2 3 4 5; do
    rm -f killed.spv
    "$HLSLC" @flags --batch list -j2 &
    while [ ! -e killed.spv ]; do kill -0 $!; done
    kill -KILL $!
    wait $! 2>/dev/null || true
    cmp killed.spv whole.spv || fail "kill $round left part of a file"
done
