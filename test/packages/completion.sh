#!/usr/bin/env bash
# Bash completes flags, their values and folders.
# shellcheck source=packaging/completions/hlslc
. "$SOURCE_DIR/packaging/completions/hlslc"

# offers REPLIES WORD...: the last word is the one being completed.
offers() {
    COMP_WORDS=(hlslc "${@:2}")
    COMP_CWORD=$(($# - 1))
    _hlslc "$HLSLC" "${COMP_WORDS[COMP_CWORD]}" "${COMP_WORDS[COMP_CWORD - 1]}"
    [ "${COMPREPLY[*]}" = "$1" ] || { echo "'${*:2}' gave '${COMPREPLY[*]}'"; exit 1; }
}

mkdir include
offers '-Fre' -Fr
offers '--batch' --ba
offers '-fspv-target-env=' -fspv-t
offers 'vulkan1.1 vulkan1.1spirv1.4' -fspv-target-env = vulkan1.1
offers 'clang msvc json sarif' -fdiagnostics-format =
offers 'ms_6_5' -T ms_6_5
offers 'include' -I inc
offers '' -Fo inc
