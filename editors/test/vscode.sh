#!/bin/sh
# VS Code, as code-server on the loopback address, runs the steps in vscode.js with hlslc.vsix.
# It uses the extension's own server, unless SERVER names another.
# Usage: vscode.sh [PICTURE]
build=$(cd "${BUILD_DIR:-.}" && pwd)
# shellcheck source=editors/test/common.sh
. "$(dirname "$0")/common.sh"

data=$XDG_DATA_HOME/code-server
mkdir -p "$data/User" "$data/Machine"
cp "$editors/test/vscode-settings.json" "$data/User/settings.json"
# To the browser this is a remote machine, whose paths are not among the user's settings.
echo "{\"hlslc.server\": \"${SERVER:-}\"}" >"$data/Machine/settings.json"
# With no gallery, it asks no marketplace for anything.
export EXTENSIONS_GALLERY='{}'
code-server --extensions-dir "$data/extensions" --install-extension "$build/hlslc.vsix" >log 2>&1 ||
    { cat log; exit 1; }
setsid code-server --extensions-dir "$data/extensions" --bind-addr 127.0.0.1:0 --auth none \
    --disable-telemetry --disable-update-check --disable-proxy --disable-workspace-trust >log 2>&1 &
group=$!
trap 'kill -KILL "-$group"; wait; rm -rf "$project"' EXIT
for _ in $(seq 600); do
    address=$(grep -o 'http://127\.0\.0\.1:[0-9]*' log) && break
    sleep 0.2
done
[ -n "$address" ] || { cat log; exit 1; }
NODE_PATH=$editors/../web/node_modules node "$editors/test/vscode.js" "$address" "$project/shaders" "$@" || {
    tail -n 20 log "$data"/logs/*/exthost*/remoteexthost.log
    exit 1
}
