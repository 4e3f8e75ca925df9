# Checks the Windows command on drive letters, backslashes, shares and names that are not ASCII.
# .ci/windows runs it under Wine, in an empty folder that is both W:\ and \\server\share.
# shellcheck shell=sh
# shellcheck source=test/cli/common.sh
. "$SOURCE_DIR/test/cli/common.sh"

mkdir -p '着色 器/ünter' 'вывод'
echo '#define SIZE 1' >'着色 器/ünter/größe.hlsli'
printf '#include "%s"\r\nfloat4 main() : SV_Target { return SIZE; }\r\n' 'größe.hlsli' >'着色 器/тень.hlsl'
printf '#include "%s"\nfloat4 main() : SV_Target { return SIZE; }\n' 'W:\着色 器\ünter\größe.hlsli' >b.hlsl
takes -T ps_6_0 a.hlsl -Fo a.spv
spirv-val a.spv

takes -T ps_6_0 -I 'w:\着色 器\ünter' 'W:\着色 器\тень.hlsl' -Fo 'W:\вывод\é.spv' -MF 'вывод\é.d'
cmp a.spv 'вывод/é.spv'
has 'вывод/é.d' 'größe.hlsli'
takes /T ps_6_0 /I '\\server\share\着色 器\ünter' '\\server\share\着色 器\тень.hlsl' /Fo 'W:share.spv'
cmp a.spv share.spv
takes -T ps_6_0 'W:b.hlsl' -Fo 'W:/вывод/b.spv'
cmp a.spv 'вывод/b.spv'

# Bytes go through the standard streams unchanged, and messages are UTF-8.
takes -T ps_6_0 - -Fo - <a.hlsl
cmp a.spv out
takes -T ps_6_0 a.hlsl -Fo NUL
refuses '着色 器\тень.hlsl:1:10: error' -T ps_6_0 '着色 器\тень.hlsl'

# The source is known under another spelling, and an earlier output is replaced.
cp a.hlsl kept.hlsl
refuses 'A.HLSL' -T ps_6_0 a.hlsl -Fo 'W:\вывод\..\A.HLSL'
cmp a.hlsl kept.hlsl
echo old >'вывод/1.spv'

for job in 1 2 3 4 5 6 7 8; do
    printf '"%s" -Fo %s%s.spv\r\n' 'W:\着色 器\тень.hlsl' "W:\\вывод\\" $job
done >'着色 器/jobs.txt'
printf '%s\r\n' '-T ps_6_0' '-I "W:\着色 器\ünter"' >'着色 器/flags.rsp'
takes --batch 'W:\着色 器\jobs.txt' -j 4 '@着色 器\flags.rsp'
for job in 1 2 3 4 5 6 7 8; do
    cmp a.spv "вывод/$job.spv"
done
[ -z "$(find . -name '*.tmp')" ] || fail 'a temporary file is left'

# The library, in the same folder.
echo 'beyond' >'вывод/outside.h'
"$BUILD_DIR/windows_files"
