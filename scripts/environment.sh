# shellcheck shell=bash
# Sourced by every script: stops at the first failure, and finds the project and its tools.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
# scripts/setup puts a Node.js in .tools where the system's is too old.
export PATH="$root/.tools/node_modules/.bin:$root/node_modules/.bin:$PATH"
# And it notes there where Playwright's Chromium is, where the system has none.
if [ -z "${CHROMIUM:-}" ] && [ -f "$root/.tools/chromium" ]; then
  CHROMIUM=$(cat "$root/.tools/chromium")
  export CHROMIUM
fi

# The native build, which the tests run and clang-tidy reads. Under sanitizers, GCC takes twice as long as Clang.
configure_native() {
  [ -f "$root/build/native/build.ninja" ] ||
    cmake -S "$root" -B "$root/build/native" -G Ninja -DSENTENTIAL_SANITIZE=ON -DCMAKE_CXX_COMPILER="${CXX:-clang++}"
}
