# Turns SPIR-V's grammar into the tables of tools/common/grammar.c.
# Usage: awk -f spirv_grammar.awk set=Op CORE.json set=NAME EXTENDED.json... set= SUPPLEMENT.h
#
# An instruction set, an enum and a pair are each a kind of operand, whose entries have a number, a
# name and operands of their own.

function add_kind(kind, class) {
    kinds[++kind_count] = kind
    kind_classes[kind] = class
}

function to_number(text,    i, value) {
    if (text !~ /^0x/)
        return text + 0
    for (i = 3; i <= length(text); i++)
        value = value * 16 + index("0123456789abcdef", tolower(substr(text, i, 1))) - 1
    return value
}

# Of several names for one number the first is kept, unless a later one replaces a vendor's.
function add_entry(kind, text, name, operands, may_replace,    value, i) {
    value = sprintf("%.0f", to_number(text))
    if ((kind, value) in names) {
        if (may_replace && names[kind, value] ~ /NV$/ && name !~ /NV$/)
            names[kind, value] = name
        return
    }
    names[kind, value] = name
    operands_of[kind, value] = operands
    for (i = ++entry_count[kind]; i > 1 && values[kind, i - 1] + 0 > value + 0; i--)
        values[kind, i] = values[kind, i - 1]
    values[kind, i] = value
}

function field(key) {
    return fields[depth, key]
}

function open_container(    i, keys) {
    container[depth + 1] = last_key[depth]
    depth++
    last_key[depth] = container[depth]
    for (i = split("opname opcode enumerant value kind quantifier", keys); i > 0; i--)
        fields[depth, keys[i]] = ""
}

# An object in an array carries the array's key. A kind's name comes before its enumerants.
function close_object(    key, class) {
    key = container[depth]
    if (key == "operands" || key == "parameters") {
        pending = pending " " field("kind") field("quantifier")
    } else if (key == "instructions") {
        add_entry(set, field("opcode"), field("opname"), pending, 1)
        pending = ""
    } else if (key == "enumerants") {
        add_entry(fields[depth - 2, "kind"], field("value"), field("enumerant"), pending, 1)
        pending = ""
    } else if (key == "operand_kinds") {
        class = field("category")
        add_kind(field("kind"), class)
        if (class == "Composite")
            add_entry(field("kind"), 0, "", pending, 0)
        pending = ""
    }
    depth--
}

function take_token(token) {
    if (token == "{" || token == "[") {
        open_container()
    } else if (token == "}") {
        close_object()
    } else if (token == "]") {
        depth--
    } else if (token ~ /:$/) {
        gsub(/[": \t]/, "", token)
        last_key[depth] = token
    } else {
        gsub(/"/, "", token)
        fields[depth, last_key[depth]] = token
        if (container[depth] == "bases")
            pending = pending " " token
    }
}

function print_name(name,    i, line) {
    for (i = 1; i <= length(name); i++)
        line = line "'" substr(name, i, 1) "',"
    print "    " line "0,"
}

function print_operands(operands,    count, list, i, line, repeats) {
    count = split(operands, list)
    for (i = 1; i <= count; i++) {
        repeats = list[i] ~ /\*$/ ? " | OPERAND_REPEATS" : ""
        sub(/[*?]$/, "", list[i])
        line = line "KIND_" list[i] repeats ", "
    }
    print "    " line "KIND_NONE,"
}

function print_table(declaration, table,    k, i, kind, value, name_at, operands_at, unused) {
    print "\nstatic const " declaration "[] = {"
    for (k = 1; k <= kind_count; k++) {
        kind = kinds[k]
        for (i = 1; i <= entry_count[kind]; i++) {
            value = values[kind, i]
            if (table == "names")
                print_name(names[kind, value])
            else if (table == "operands")
                print_operands(operands_of[kind, value])
            else
                printf "    {%sU, KIND_%s, %d, %d},\n", value, kind, operands_at, name_at
            name_at += length(names[kind, value]) + 1
            operands_at += split(operands_of[kind, value], unused) + 1
        }
    }
    print "};"
}

BEGIN { depth = 0 }

set != "" && FNR == 1 { add_kind(set, "Instruction") }

set != "" {
    rest = $0
    while (match(rest, /"([^"\\]|\\.)*"([ \t]*:)?|[][{}]|[0-9a-z]+/)) {
        token = substr(rest, RSTART, RLENGTH)
        rest = substr(rest, RSTART + RLENGTH)
        take_token(token)
    }
}

set == "" && /^ +(INSTRUCTION|ENUMERANT)\(/ {
    split($0, columns, /[()"]|, "?/)
    if (columns[1] ~ /INSTRUCTION/)
        add_entry("Op", columns[3], "Op" columns[2], columns[4], 0)
    else
        add_entry(columns[2], columns[4], columns[3], columns[3] ~ /IdEXT$/ ? "IdRef" : "", 0)
}

END {
    print "/* Made by tools/common/spirv_grammar.awk from the grammar in SPIRV-Headers. */"
    print "#ifndef GRAMMAR_TABLES\n\ntypedef enum OperandKind {\n    KIND_NONE,"
    for (k = 1; k <= kind_count; k++)
        print "    KIND_" kinds[k] ","
    print "} OperandKind;\n\n#else\n\nstatic const uint8_t grammar_classes[] = {"
    for (k = 1; k <= kind_count; k++)
        print "    [KIND_" kinds[k] "] = CLASS_" kind_classes[kinds[k]] ","
    print "};"
    print_table("char grammar_names", "names")
    print_table("uint16_t grammar_operand_lists", "operands")
    print_table("GrammarEntry grammar_entries", "entries")
    print "\n#endif"
}
