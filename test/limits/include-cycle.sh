#!/bin/sh
# Two headers that include each other are refused.
. "$SOURCE_DIR/test/limits/common.sh"

echo '#include "pong.hlsli"' >ping.hlsli
echo '#include "ping.hlsli"' >pong.hlsli
shader '#include "ping.hlsli"' ''
must_be_refused 'nested more than'
