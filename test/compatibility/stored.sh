#!/bin/sh
# A batch list of version 1 still runs, and its reflection holds all that the release wrote.
# shellcheck source=test/cli/common.sh
. "$SOURCE_DIR/test/cli/common.sh"

released=$SOURCE_DIR/test/compatibility/released
cp "$released/stages.hlsli" "$released/library.rsp" .
takes --batch "$released/jobs.txt"
has err '4 jobs, 4 succeeded'
[ -s 'with space.spv' ] || fail 'a quoted path was not written'
has compute.h 'const unsigned char words[]'
has geometry.txt 'OpEntryPoint Geometry'
has geometry.d 'geometry.txt: stages.hlsli'

# Objects may gain members. All else must be equal, but for what the code happens to require.
command -v jq >/dev/null || exit 77
for name in pixel compute geometry library; do
    jq -r --slurpfile today $name.json '
        def outline: if type == "object" then {} elif type == "array" then [length] else . end;
        (.capabilities, .extensions) |= type | . as $stored
        | ($today[0] | (.capabilities, .extensions) |= type) as $now
        | paths | select(. as $path | ($stored | getpath($path) | outline)
                                      != ($now | getpath($path) | outline))
        | join(".")' "$released/$name.json" >changed
    [ ! -s changed ] || fail "these changed in $name.json: $(cat changed)"
done
has pixel.json '"capabilities": ["Shader"'
has pixel.json '"SPV_EXT_descriptor_indexing"'
