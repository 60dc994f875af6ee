# shellcheck shell=bash
# Where the tools live. Sourced by the other scripts, from the top of the checkout.

PERKINS_CACHE="${PERKINS_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/perkins}"
export PATH="$PERKINS_CACHE/bin:$PWD/node_modules/.bin:$PATH"

has() { command -v "$1" >/dev/null 2>&1; }

# Whether the compiler on PATH has a ready-made standard library for WebAssembly.
# PERKINS_DEBIAN_RUST=1 takes the fallback regardless.
has_wasm_target() {
  [ -z "${PERKINS_DEBIAN_RUST:-}" ] &&
  compgen -G "$(rustc --print target-libdir --target wasm32-unknown-unknown)/libstd-*" >/dev/null
}

# The LLVM major version of Debian's compiler, which its linker must share.
debian_llvm() { /usr/bin/rustc -vV | sed -n 's/^LLVM version: \([0-9]*\).*/\1/p'; }
