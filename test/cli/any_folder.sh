#!/bin/sh
# Every test shader gives the same bytes in another folder, locale and time zone, on more threads.
set -eu
# shellcheck source=test/cli/shader_jobs.sh
. "$SOURCE_DIR/test/cli/shader_jobs.sh"

mkdir -p here 'far/föld er'
cp -R "$SOURCE_DIR/test" here
cp -R "$SOURCE_DIR/test" 'far/föld er'
for flag in -O3 -Zi; do
    (cd here && LC_ALL=C compile_shaders "$HLSLC" test out $flag -j1)
    (cd 'far/föld er' && LC_ALL=C.UTF-8 TZ=UTC-9 MALLOC_PERTURB_=165 \
        compile_shaders "$HLSLC" test out $flag -j4)
    diff -r here/out 'far/föld er/out'
done
