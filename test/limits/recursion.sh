#!/bin/sh
# Recursion is refused, direct or mutual.
. "$SOURCE_DIR/test/limits/common.sh"

shader 'int down(int n) { return n ? down(n - 1) : 0; }' 'Out[0] = down(x);'
must_be_refused 'calls itself'
shader 'int pong(int n); int ping(int n) { return pong(n); } int pong(int n) { return ping(n); }' \
    'Out[0] = ping(x);'
must_be_refused 'calls itself'

# Either the limit on calls or the one on the stack comes first.
shader 'constexpr int sink(int n) { return sink(n + 1); } static_assert(sink(1));' ''
must_be_refused ''
grep -Eq 'nest(ed)? too deeply' err || fail "the endless call was not explained"
