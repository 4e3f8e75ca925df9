#!/bin/sh
# Every kind of output.
# shellcheck source=test/cli/common.sh
. "$SOURCE_DIR/test/cli/common.sh"

takes -Tps_6_0 a.hlsl
has out OpEntryPoint
mv out printed
takes -Tps_6_0 a.hlsl -Fo a.spv -Fc a.txt -Fh a.h -Vn shader
[ ! -s out ] || fail 'printed although outputs are named'
cmp printed a.txt
has a.h 'const unsigned char shader[] = {'
[ "$(grep -o '0x..' a.h | sed 's/0x//' | tr -d '\n')" = "$(od -An -v -tx1 a.spv | tr -d ' \n')" ] ||
    fail 'the header holds other bytes than the module'
takes -Tps_6_0 a.hlsl -Fh a.h
has a.h 'g_main[]'

takes -P a.hlsl
has a.i SV_Target
takes -P -Fi b.i a.hlsl
takes -P c.i a.hlsl
cmp b.i c.i
takes -fsyntax-only a.hlsl
[ ! -s out ] || fail '-fsyntax-only printed something'

echo '#error planted' >bad.hlsl
"$HLSLC" -Tps_6_0 bad.hlsl -Fe log 2>err && fail 'an error passed'
has log planted
lacks err planted
takes -Tps_6_0 a.hlsl -Fe log
[ ! -s log ] || fail 'old messages stayed'

takes --version
has out 'hlslc '
takes /?
has out '-T PROFILE'
lacks out -Qembed_debug
