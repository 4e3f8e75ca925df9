#!/bin/sh
# The preprocessor's work is bounded, also where it gives no tokens.
. "$SOURCE_DIR/test/limits/common.sh"

shader "#define NOTHING(a) $(repeat 5000 'a ')
#define MANY $(repeat 14000 'NOTHING() ')" MANY
must_be_refused 'macros expand to more than'

# Libraries of macros expand very many tokens, and keep few.
printf '#define DROP(a)\n#define WIDE DROP(%s)\n%s kept\n' "$(repeat 3000 'a ')" \
    "$(repeat 4000 'WIDE ')" >dropped.hlsl
takes -P dropped.hlsl -Fi text
[ "$(tail -n 1 text | tr -d ' ')" = kept ]

: >empty.hlsli
shader "#define LOOK $(repeat 300 '__has_include("empty.hlsli") + ')
#if $(repeat 300 'LOOK ') 0
#endif" ''
must_be_refused 'looked for more than 65536 times'

for directive in '#include' '#line 1'; do
    shader "$directive \"$(repeat 1000 'folder/')file\"" ''
    must_be_refused 'path is longer than 4096 bytes'
done

shader "#define WIDE($(repeat 1024 'p@, ') last)" ''
must_be_refused 'more than 1024 parameters'

shader "$(repeat 300 '#define M@ M^ + 1\n')" 'Out[0] = M300;'
must_be_refused 'nested more than 256 deep'

shader "#if $(repeat 200000 '(')" ''
must_be_refused 'nested too deeply'

repeat 100000 '//        \n' >long.hlsli
shader "$(repeat 200 '#include "long.hlsli"\n')" ''
must_be_refused 'add up to more than 128 MB'

# Each call is spelt by the one before it, and all are on the file's third line.
printf '#define A() __LINE__ B\n#define B() __LINE__ A\nA%s\n' "$(repeat 100000 '()')" >chain.hlsl
takes -P chain.hlsl -Fi text
[ "$(tail -n 1 text | tr ' ' '\n' | grep -c '^3$')" = 100000 ]

repeat 600 '#error\n' >errors.hlsl
refuses 'errors.hlsl:501:1: error: stopping after 500 errors' -P errors.hlsl
repeat 10100 '#warning\n' >warnings.hlsl
takes -P warnings.hlsl -Fi text
[ "$(grep -c ': warning: ' err)" = 10000 ]
refuses 'stopping after 500 errors' -P -WX warnings.hlsl
