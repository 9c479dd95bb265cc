# shellcheck shell=bash
# Sourced by every script: stops at the first failure, and finds the project and its tools.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
# scripts/setup puts a Node.js in .tools where the system's is too old.
export PATH="$root/.tools/node_modules/.bin:$root/node_modules/.bin:$PATH"
# If the system has no Chromium, scripts/setup installs Playwright's and writes its path to .tools/chromium.
if [ -z "${CHROMIUM:-}" ] && [ -f "$root/.tools/chromium" ]; then
  CHROMIUM=$(cat "$root/.tools/chromium")
  export CHROMIUM
fi

# end_stage STATUS NAME START
end_stage() {
  local verdict=passed
  [ "$1" = 0 ] || verdict=FAILED
  echo "== $2: $verdict in $((SECONDS - $3)) s"
}

# stage NAME COMMAND…: runs the command, and prints how long it took, whether it passes or fails.
stage() (
  echo "== $1"
  stage_name=$1
  stage_start=$SECONDS
  trap 'end_stage $? "$stage_name" "$stage_start"' EXIT
  "${@:2}"
)

# The native build, which the tests run and clang-tidy reads. Under sanitizers, GCC takes twice as long as Clang.
configure_native() {
  [ -f "$root/build/native/build.ninja" ] ||
    cmake -S "$root" -B "$root/build/native" -G Ninja -DSENTENTIAL_SANITIZE=ON -DCMAKE_CXX_COMPILER="${CXX:-clang++}"
}
