#!/bin/sh
# A template that never ends is refused, as a struct or a function.
. "$SOURCE_DIR/test/limits/common.sh"

shader 'template <int N> struct Up { static const int value = Up<N + 1>::value; };' \
    'Out[0] = Up<0>::value;'
must_be_refused 'template'
shader 'template <int N> int up() { return up<N + 1>(); }' 'Out[0] = up<0>();'
must_be_refused 'template'
