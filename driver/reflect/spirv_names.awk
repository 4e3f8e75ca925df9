# Makes the functions that name SPIR-V's capabilities and built-ins.
# Usage: awk -f spirv_names.awk spirv_supplement.h spirv.h

# Of several names for one number the core's is best, then Khronos's, then a shared extension's.
function rank(name) {
    return name ~ /KHR$/ ? 1 : name ~ /EXT$/ ? 2 : name ~ /[A-Z][A-Z]$/ ? 3 : 0
}

function offer(kind, name, number) {
    if (!((kind, number) in names))
        numbers[kind, ++count[kind]] = number
    else if (rank(name) >= rank(names[kind, number]))
        return
    names[kind, number] = name
}

function print_function(name, kind,    i) {
    print "\nconst char *" name "(uint32_t number)\n{\n    switch (number) {"
    for (i = 1; i <= count[kind]; i++)
        print "    case " numbers[kind, i] ": return \"" names[kind, numbers[kind, i]] "\";"
    print "    default: return \"\";\n    }\n}"
}

/^ +ENUMERANT\(/ && split($0, columns, /[(), ]+/) { offer(columns[3], columns[4], columns[5]) }

$2 == "=" && $3 !~ /^0x/ && sub(/^SpvCapability/, "", $1) { offer("Capability", $1, $3 + 0) }

$2 == "=" && $3 !~ /^0x/ && sub(/^SpvBuiltIn/, "", $1) { offer("BuiltIn", $1, $3 + 0) }

END {
    print "/* Made by driver/reflect/spirv_names.awk from SPIRV-Headers. */"
    print "#include \"driver/reflect/reflector.h\""
    print_function("spirv_capability_name", "Capability")
    print_function("spirv_builtin_name", "BuiltIn")
}
