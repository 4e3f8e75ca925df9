#!/bin/sh
# Make and Ninja follow a rule whose paths hold characters that mean something to Make.
# shellcheck source=test/cli/common.sh
. "$SOURCE_DIR/test/cli/common.sh"

# The target comes through the environment, so that these files need not spell it.
# shellcheck disable=SC2016 # Make expands these
printf '%s\n' 'goal: $(TARGET) ; @:' '$(subst %,\%,$(TARGET)) : ; @echo stale' 'include rule' >Makefile

# write_rule TARGET INPUT INCLUDE...: all the files are left older than the target.
write_rule() {
    export TARGET="$1"
    input=$2
    shift 2
    printf '#include "%s"\n' "$@" >"$input"
    touch -t 200001010000 "$input" "$@"
    takes -M "$input" -Fo "$TARGET" -MF rule
    touch -t 200101010000 "$TARGET"
    printf '%s\n' 'rule compile' ' command = stale' ' generator = 1' ' depfile = rule' \
        "build $TARGET: compile" >build.ninja
}

# sees TOOL STATE: the tool takes the target to be `fresh` or `stale`.
sees() {
    case $1 in
    make) MAKEFLAGS='' make -s >out 2>&1 || fail "$(cat out rule)" ;;
    ninja) command -v ninja >/dev/null || return 0; ninja -n >out 2>&1 || fail "$(cat out rule)" ;;
    esac
    state=fresh
    ! grep -q stale out || state=stale
    [ $state = "$2" ] || fail "$1 takes this to be $state: $(cat rule)"
}

# follows TOOLS TARGET INPUT INCLUDE...
follows() {
    tools=$1
    shift
    write_rule "$@"
    shift
    for tool in $tools; do
        sees "$tool" fresh
        for file in "$@"; do
            touch "$file"
            sees "$tool" stale
            touch -t 200001010000 "$file"
        done
    done
}

for name in 'a=b' '=b' '+=b' 'a=b=c'; do
    follows make "$name.spv" main.hlsl "$name.h"
    follows 'make ninja' out.spv "$name.hlsl" "$name.h"
done
follows 'make ninja' out.spv '50%.hlsl' '50%.h'
follows make '50%.spv' main.hlsl a.h
follows make '5%=0%.spv' main.hlsl a.h
follows make 'this&' main.hlsl a.h
follows 'make ninja' out.spv main.hlsl 'open(.h' between.h 'close)' 'c=d)'

# Ninja reads no escape for these two, and with `deps = gcc` it does not look at the target.
if command -v ninja >/dev/null; then
    write_rule '5%=0.spv' main.hlsl a.h
    mv rule kept
    # shellcheck disable=SC2016 # Ninja expands this
    printf '%s\n' 'rule compile' ' command = cp kept rule && touch $out # stale' ' depfile = rule' \
        ' deps = gcc' "build $TARGET: compile" >build.ninja
    ninja >out
    sees ninja fresh
    touch -t 203701010000 a.h
    sees ninja stale
fi

# Make cannot see the time of this file, so it must take no chances.
follows ninja out.spv main.hlsl 'a.h (copy)' 'b(1)' after.h
sees make stale
