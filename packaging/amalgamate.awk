# Joins the library into one C file in which only the API has external linkage.
# Usage: awk -f amalgamate.awk -v source_folder=DIR -v spirv_folder=DIR LIST
# The list names the library's files, one on each line.
#
# A function keeps the linkage of its first declaration, so it is enough to make the prototypes in
# headers static. They are known by starting a line, as clang-format leaves them.

function exists(path,    line, status) {
    status = getline line <path
    close(path)
    return status >= 0
}

function locate(name) {
    if (sub(/^spirv\/unified1/, "", name))
        return spirv_folder name
    if (exists(name))
        return name
    if (exists(source_folder "/" name))
        return source_folder "/" name
    print "amalgamate.awk: cannot find " name >"/dev/stderr"
    exit 1
}

function declared_name(line) {
    sub(/ *[=;[].*/, "", line)
    sub(/.*[ *]/, "", line)
    return line
}

# A static table cannot be declared without its length, so a pointer stands in for it.
function declare_table(line,    name) {
    name = declared_name(line)
    is_shared_table[name] = 1
    sub(/^extern /, "static ", line)
    if (sub(name "\\[\\];.*", "*const " name, line)) {
        stand_in[name] = line
        line = line ";"
    }
    return line
}

function define_table(line,    name) {
    name = declared_name(line)
    if (name in stand_in) {
        print "#define " name " " name "_items"
        epilogue = epilogue "#undef " name "\n" stand_in[name] " = " name "_items;\n"
    }
    return "static " line
}

function header_line(line,    prototype) {
    prototype = "[A-Za-z][A-Za-z0-9_ ]*[ *]+[a-z][a-z0-9_]* ?\\("
    if (line ~ /^extern /)
        return declare_table(line)
    if (line ~ "^" prototype && line !~ /^(static|typedef) /)
        return "static " line
    if (line ~ "^#define DECLARE_[^)]*\\) " prototype)
        sub(/\) /, ") static ", line)
    return line
}

# The macros of a .c file end with it, but for those that choose the system's features.
function source_line(line,    words) {
    if (line ~ /^const / && declared_name(line) in is_shared_table)
        return define_table(line)
    if (line ~ /^# *define +[A-Za-z]/ && split(line, words, /[# (\t]+/))
        epilogue = epilogue "#undef " words[3] "\n"
    return line
}

# Sets `names` to the functions, tables, types and enum constants that a line of a .c file declares
# for that file alone, and returns their number.
function private_names(line, names) {
    sub(/ *\/\*.*/, "", line)
    if (line ~ /^(typedef )?enum [A-Za-z ]*[{]/ || is_in_enum) {
        is_in_enum = line !~ /[}]/
        gsub(/^ +\*.*|^(typedef )?enum|=[^,}]*/, "", line)
        gsub(/[{},;]/, " ", line)
        return split(line, names)
    }
    gsub(/ [A-Z_]+\([^)]*\)/, " Type", line)
    if (line !~ /^(static|typedef|[}]) / || line ~ /(struct|union|enum) [{]|^[^(]*\(\*/)
        return 0
    if (!sub(/ *[(;={[].*/, "", line))
        return 0
    sub(/.*[ *]/, "", line)
    return split(line, names)
}

# A private name that an earlier file has used stands for another one until the end of this file.
function rename_repeats(line, file, number,    names, i, name) {
    for (i = private_names(line, names); i; i--) {
        name = names[i]
        if (name !~ /^[A-Za-z][A-Za-z0-9_]*$/ || last_user[name] == file)
            continue
        if (user_count[name]++) {
            print "#define " name " " name "_" user_count[name] "\n#line " number " \"" file "\""
            epilogue = epilogue "#undef " name "\n"
        }
        last_user[name] = file
    }
}

function include(line, includer,    parts, name) {
    split(line, parts, /["<>]/)
    name = parts[2]
    if (line ~ /"/ && name !~ /\// && name != "hlslc.h") {
        sub(/[^\/]*$/, "", includer)
        name = includer name
    }
    if (line ~ /</ && name !~ /^spirv\//)
        print line
    else if (!(name in is_copied))
        copy(name)
}

# A .def file is copied each time it is included, with the same line numbers, as rows use them.
function copy(name,    path, line, number) {
    if (name !~ /\.def$/)
        is_copied[name] = 1
    path = locate(name)
    print "#line 1 \"" name "\""
    for (number = 1; (getline line <path) > 0; number++) {
        if (line ~ /^# *include/) {
            include(line, name)
            print "#line " number + 1 " \"" name "\""
        } else if (line ~ /^#line/) {
            print ""
        } else if (name ~ /^spirv\/|\.def$/) {
            print line
        } else if (name ~ /\.h$/) {
            print header_line(line)
        } else {
            rename_repeats(line, name, number)
            print source_line(line)
        }
    }
    close(path)
}

function print_preamble(    line) {
    print "/* The hlslc library in one file, made by `make amalgamation`. Compile it as C11 or later."
    print " *"
    while ((getline line <(source_folder "/LICENSE")) > 0)
        print " *" (line == "" ? "" : " " line)
    print " */"
    print "#if !defined(_WIN32) && !defined(_XOPEN_SOURCE)\n#define _XOPEN_SOURCE 700\n#endif"
    print "#if defined(__linux__) && !defined(_DEFAULT_SOURCE)\n#define _DEFAULT_SOURCE\n#endif"
    print "#ifndef HLSLC_BUILDING\n#define HLSLC_BUILDING\n#endif\n#include \"hlslc.h\"\n"
    print "/* Fused multiply-adds would make folded constants depend on the host. */"
    print "#if defined(__clang__)\n#pragma STDC FP_CONTRACT OFF"
    print "#elif defined(__GNUC__) && defined(__FP_FAST_FMA)\n#pragma GCC optimize(\"fp-contract=off\")"
    print "#elif defined(_MSC_VER)\n#pragma fp_contract(off)\n#endif"
    print "#if defined(__GNUC__)\n#pragma GCC diagnostic ignored \"-Wunused-function\"\n#endif\n"
}

function copy_source(name) {
    copy(name)
    print epilogue
    epilogue = ""
}

BEGIN {
    print_preamble()
    is_copied["hlslc.h"] = 1
    # The system's own headers define many macros, so the file that includes them comes last.
    last_source = "driver/platform.c"
}

{ sub(/\r$/, "") }

/\.c$/ && $0 != last_source { copy_source($0) }

END { copy_source(last_source) }
