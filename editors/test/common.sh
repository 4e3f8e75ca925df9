# What the tests of editors share. Each runs in a copy of project/, where the editor keeps its files too.
# shellcheck shell=sh
set -eu
editors=$(cd "$(dirname "$0")/.." && pwd)
PATH=$(cd "${BUILD_DIR:-.}" && pwd):$PATH
project=$(mktemp -d)
trap 'rm -rf "$project"' EXIT
cp -R "$editors/test/project/." "$project"
cd "$project"
export XDG_CONFIG_HOME="$project/.config" XDG_CACHE_HOME="$project/.cache"
export XDG_STATE_HOME="$project/.state" XDG_DATA_HOME="$project/.data"
