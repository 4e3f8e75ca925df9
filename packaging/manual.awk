# Makes the manual page: puts the flags that have an effect in place of the line @FLAGS@.
# Usage: awk -f manual.awk flags.def hlslc.1.in

function roff(text) {
    gsub(/\\/, "\\e", text)
    gsub(/-/, "\\-", text)
    return text
}

NR == FNR { split($0, parts, "\"") }

NR == FNR && /^SECTION/ { heading = ".SS " parts[2] "\n" }

NR == FNR && /^FLAG/ && parts[5] !~ /ACCEPTED|REFUSED/ {
    is_joined = parts[4] == "" || parts[2] ~ /=$/ || parts[5] ~ /WARNING/
    flags = flags heading ".TP\n\\fB" roff("-" parts[2]) (is_joined ? "" : " ")
    flags = flags "\\fI" roff(parts[4]) "\\fR\n\\&" roff(parts[6]) ".\n"
    heading = ""
}

NR != FNR { printf "%s", ($0 == "@FLAGS@" ? flags : $0 "\n") }
