# Rewrites the tables that end docs/dxc.md.
# Usage: hlslc --help-hidden | awk -f flag_page.awk docs/dxc.md -

NR == FNR {
    if (!has_reached_tables)
        print
    has_reached_tables = has_reached_tables || /^<!-- make flag-docs/
    next
}

/^[A-Z].*:$/ {
    sub(/:$/, "")
    column = /^Accepted/ ? "why" : /^Refused/ ? "what it asks for" : "effect"
    printf "\n## %s%s\n\n| flag | %s |\n|---|---|\n", column == "effect" ? "Built: " : "", $0, column
}

/^  -/ {
    split(substr($0, 3), cells, /  +/)
    printf "| `%s` | %s |\n", cells[1], cells[2]
}
