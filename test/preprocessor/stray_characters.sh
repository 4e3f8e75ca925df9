#!/bin/sh
# A character that belongs to no token is named, in whatever encoding it was pasted.
. "$SOURCE_DIR/test/cli/common.sh"

# named TEXT MESSAGE: the text, with printf's escapes, gives this error and no other.
named() {
    printf 'float4 main() : SV_Target {\n%b\nreturn 1; }\n' "$1" >a.hlsl
    refuses "$2" -T ps_6_0 a.hlsl
    [ "$(grep -c 'error:' err)" = 1 ] || fail "more than one error: $(cat err)"
}

named 'printf(“a”);' 'left double quotation mark) U+201C'
named 'printf(\0223a\0224);' 'left double quotation mark) U+201C'
named 'printf(”a");' 'right double quotation mark) U+201D'
named 'int a = 1\0342\0200\0231;' 'right single quotation mark) U+2019'
named 'int a = 2 \0226 1;' 'en dash U+2013'
named 'int a；' 'full-width semicolon U+FF1B'
named 'int a = 1 \0302\0255;' 'soft hyphen U+00AD'
named 'int a; \0351' 'byte 0xE9, which is not UTF-8,'
named 'int a; 😀' 'character U+1F600'
named '\0\\\n' 'character U+0000'
named 'printf(\n"open);\n);' 'missing closing " on this line'
named '#ifdef “A”\n#endif' 'U+201C'

printf 'float4 main() : SV_Target { return 1; } /* open' >a.hlsl
refuses "a.hlsl:1:41: error: this comment has no closing '*/'" -T ps_6_0 a.hlsl
printf '#if 0\n/* open\n#endif\n' >a.hlsl
refuses "a.hlsl:2:1: error: this comment has no closing '*/'" -T ps_6_0 a.hlsl
