#!/bin/sh
# A table of a million integers compiles, although one instruction holds at most 65,535 words.
. "$SOURCE_DIR/test/limits/common.sh"

shader "static const int table[1000000] = { $(repeat 1000000 '@,') };" 'Out[0] = table[x];'
must_compile
