# Makes the table of the headers in lexer/bundled/. Lines keep their numbers, but not their indents.
# Usage: awk -f bundled.awk FILE.hlsli...

# Numbers and not string literals, whose length C limits.
function append(text,    i) {
    for (i = 1; i <= length(text); i++)
        printf "%d,", code[substr(text, i, 1)]
}

BEGIN {
    for (i = 32; i < 127; i++)
        code[sprintf("%c", i)] = i
    print "/* Made by lexer/bundled.awk. */"
    print "#include \"lexer/header.h\""
    print "\nconst char bundled_headers[] = {"
}

FNR == 1 {
    name = FILENAME
    sub(/^.*lexer\/bundled\//, "", name)
    sub(/\.hlsli$/, "", name)
    if (NR > 1)
        print "0,"
    append(name)
    print "0,"
}

{
    sub(/^ +/, "")
    sub(/\r$/, "")
    append($0)
    print "10,"
}

END { print "0, 0};" }
