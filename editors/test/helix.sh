#!/bin/sh
# Helix, set up as the manual says and driven through tmux, shows colours, an error, its fix and a hover.
# shellcheck source=editors/test/common.sh
. "$(dirname "$0")/common.sh"

terminal() {
    tmux -u -f /dev/null -S "$project/socket" "$@"
}

# await PATTERN [FLAG]: waits for the screen to show it. With -e, the screen has its colours.
await() {
    for _ in $(seq 100); do
        terminal capture-pane -p ${2:+"$2"} | grep -q "$1" && return
        sleep 0.2
    done
    terminal capture-pane -p
    echo "waited in vain for '$1'"
    exit 1
}

mkdir .config
cp -R "$editors/helix" .config
printf '[editor]\nlsp.display-inlay-hints = true\n' >.config/helix/config.toml
trap 'terminal kill-server; rm -rf "$project"' EXIT
terminal new-session -d -x 140 -y 40 hx shaders/sky.hlsl

await '● *20'
await 'mreturn' -e
terminal send-keys '/\?' Enter
await 'vector-condition'
# Helix asks for hints only after a key, if it was idle before the server had started.
await 'offset 16'
await 'level: 0'
terminal send-keys Space a
await "Use 'select'"
terminal send-keys Enter
await 'select(.*sky < 1, .*sky, .*sqrt(sky));'
terminal send-keys /smoothstep Enter '\;' Space k
await 'Rises from 0 at low'
