#!/bin/sh
# An array of two billion floats is refused, wherever it lives.
. "$SOURCE_DIR/test/limits/common.sh"

for storage in static groupshared uniform; do
    shader "$storage float cells[2000000000];" 'Out[0] = cells[x];'
    must_be_refused 'the array is too large'
done
shader '' 'float cells[2000][1000000] = (float[2000][1000000])x; Out[0] = cells[x][x];'
must_be_refused 'the array is too large'
