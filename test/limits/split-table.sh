#!/bin/sh
# A table too long for one instruction is split, and keeps each value at its index.
# Lavapipe takes minutes to compile one, so spirv-opt reads it, at indices that hlslc cannot fold.
. "$SOURCE_DIR/test/limits/common.sh"

indices='0 32767 32768 65535 65536 69999'
declarations="static const int table[70000] = { $(repeat 70000 '^ * 3,') };" body=''
for index in $indices; do
    declarations="$declarations [[vk::constant_id($index)]] const uint at$index = $index;"
    body="$body Out[$index] = table[at$index];"
done
shader "$declarations" "$body"
must_compile

for index in $indices; do echo "%int_$((index * 3))"; done >expected
for level in -O3 -O0; do
    compile_confined $level
    spirv-opt --skip-validation --freeze-spec-const --simplify-instructions --private-to-local \
        --convert-local-access-chains --eliminate-local-single-store --simplify-instructions \
        big.spv -o folded.spv
    spirv-dis folded.spv | awk '$1 == "OpStore" && $2 != "%x" { print $3 }' | diff expected -
done
