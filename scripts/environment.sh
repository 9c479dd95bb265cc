# shellcheck shell=bash
# Sourced by every script: stops at the first failure, and finds the project and its tools.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
# scripts/setup puts a Node.js in .tools where the system's is too old.
export PATH="$root/.tools/node_modules/.bin:$root/node_modules/.bin:$PATH"
