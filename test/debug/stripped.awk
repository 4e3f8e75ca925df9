# Prints what each file of assembly comes to without debug information, for stripped.sh. Ids are
# numbered as they are first mentioned, and a type or constant is printed only if something needs it.

function number(id,    i) {
    if (!(id in numbers)) {
        numbers[id] = ++count
        if (id in definitions)
            show(definitions[id])
        for (i = 1; i <= annotation_counts[id]; i++)
            show(annotations[id, i])
    }
    return "%" numbers[id]
}

function show(line,    words, word_count, i, shown) {
    word_count = split(line, words)
    for (i = 1; i <= word_count; i++)
        shown = shown " " (words[i] ~ /^%/ ? number(words[i]) : words[i])
    print shown
}

function finish_file(    i) {
    for (i = 1; i <= root_count; i++)
        show(roots[i])
    split("", numbers)
    split("", definitions)
    split("", annotations)
    split("", annotation_counts)
    count = root_count = is_in_code = 0
    debug_set = "none"
}

FNR == 1 {
    finish_file()
    name = FILENAME
    sub(/.*\//, "", name)
    print name
}

{ opcode = $2 == "=" ? $3 : $1 }
opcode == "OpFunction" { is_in_code = 1 }
$4 == "\"NonSemantic.Shader.DebugInfo.100\"" { debug_set = $1 }

opcode !~ /^Op[A-Z]/ || opcode ~ /^Op(Source|Line$)/ || $2 == "\"SPV_KHR_non_semantic_info\"" { next }
opcode == "OpExtInst" && $5 == debug_set { next }

opcode ~ /^Op(Member)?(Name|Decorate)/ {
    annotations[$2, ++annotation_counts[$2]] = $0
    next
}

$2 == "=" && !is_in_code && opcode != "OpVariable" && opcode !~ /^OpSpecConstant/ {
    definitions[$1] = $0
    next
}

{ roots[++root_count] = $0 }

END { finish_file() }
