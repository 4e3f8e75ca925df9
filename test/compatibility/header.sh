#!/bin/sh
# Every field, constant and function of the released hlslc.h is the same in today's.
# shellcheck source=test/cli/common.sh
. "$SOURCE_DIR/test/cli/common.sh"

command -v cc >/dev/null || exit 77
released=$SOURCE_DIR/test/compatibility/released

# The released header becomes a program that prints each field's place and each constant's value,
# and that takes the address of each function and then declares it as it was.
grep -v '^#include' "$released/hlslc.h" | cc -E -P -DHLSLC_API=API - | awk '
    BEGIN {
        RS = ";"
        print "#include <stdio.h>\n#include <hlslc.h>\nint main(void) {"
        print "printf(\"%u\\n\", HLSLC_NONE);"
    }
    { gsub(/\n/, " ") }
    /enum[^{]*\{/ {
        for (rest = $0; match(rest, /HLSLC_[A-Z0-9_]+/); rest = substr(rest, RSTART + RLENGTH)) {
            name = substr(rest, RSTART, RLENGTH)
            print "printf(\"" name " %ld\\n\", (long)" name ");"
        }
        next
    }
    match($0, /struct hlslc_[a-z_]+ *\{/) {
        owner = substr($0, RSTART, RLENGTH - 1)
        $0 = substr($0, RSTART + RLENGTH)
    }
    /\}/ { owner = "" }
    owner {
        if (match($0, /\(\*[a-z_]+/))
            $0 = substr($0, RSTART, RLENGTH)
        gsub(/\[[0-9]+\]/, "")
        for (i = split($0, names, ","); i; i--) {
            sub(/.*[ *]/, "", names[i])
            print "printf(\"" owner names[i] " %zu %zu\\n\", offsetof(" owner ", " names[i] "),"
            print "sizeof ((" owner " *)0)->" names[i] ");"
        }
    }
    sub(/^ *API /, "") && match($0, /hlslc_[a-z_]+\(/) {
        print "(void)sizeof &" substr($0, RSTART, RLENGTH - 1) "; { " $0 "; }"
    }
    /^ *typedef.*\(\*/ { typedefs = typedefs $0 ";\n" }
    END { print "}\n" typedefs }' >layout.c

cc -std=c11 -I"$released" layout.c -o released
cc -std=c11 -I"$SOURCE_DIR/include" layout.c -o today
./released >released.txt
./today | diff released.txt -
has released.txt 'struct hlslc_request folder_count'
has released.txt 'struct hlslc_range end_offset'
has released.txt 'HLSLC_ITEM_IS_LOCAL 16'
has layout.c '&hlslc_ask;'
