# shellcheck shell=bash
# Sourced by the other scripts: moves to the project's root, and defines the steps that install what is missing.
# Tools go in a cache folder outside the checkout, which a second clone reuses.

cd "$(dirname "${BASH_SOURCE[0]}")/.." || exit
cache=${RNGLAB_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/rnglab}
target=wasm32-unknown-unknown
rust_version=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)
trunk_version=0.21.14
# The program must be of the very version of the crate.
bindgen_version=$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)
export PATH="$cache/tools/bin:$PWD/node_modules/.bin:$PATH"
export TRUNK_SKIP_VERSION_CHECK=true
# Source paths end up in panic messages, where the builder's home folder has no place.
export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS="--remap-path-prefix=${CARGO_HOME:-$HOME/.cargo}/registry/src=crates"

say() { printf '\n== %s\n' "$*" >&2; }
die() { printf 'rnglab: %s\n' "$*" >&2; exit 1; }
have() { command -v "$1" >/dev/null; }
as_root() { if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi; }
# at_least VERSION LEAST
at_least() { [ "$(printf '%s\n' "$1" "$2" | sort -t. -k1,1n -k2,2n | sed -n 1p)" = "$2" ]; }

# Installs those of these Debian packages that are missing, and fails where it cannot.
try_packages() {
  have apt-get || return 1
  local missing=() package
  for package; do dpkg -s "$package" 2>/dev/null | grep '^Status: install ok' >/dev/null || missing+=("$package"); done
  [ ${#missing[@]} = 0 ] && return
  say "Installing Debian's packages: ${missing[*]}"
  # One source out of reach need not stop the others.
  as_root apt-get update >&2 || true
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends "${missing[@]}" >&2
}

# install_packages WHAT PACKAGES...
install_packages() {
  local what=$1
  shift
  try_packages "$@" || die "please install $what (in Debian: $*), then run this again"
}

# need_node VERSION
need_node() {
  { have node && have npm; } || install_packages "Node.js $1 or later, with npm" nodejs npm
  at_least "$(node -p process.versions.node)" "$1" ||
    die "please install Node.js $1 or later (this is $(node --version)): see https://nodejs.org"
}

need_node_packages() {
  need_node 18.18
  cmp -s package-lock.json node_modules/.installed && return
  say "Installing the npm packages of package.json into node_modules"
  npm ci --include=dev --no-audit --no-fund >&2
  cp package-lock.json node_modules/.installed
}

has_recent_rust() { have cargo && at_least "$(rustc --version 2>/dev/null | cut -d' ' -f2)" "$rust_version"; }
has_wasm_target() { compgen -G "$(rustc --print target-libdir --target $target)/libstd-*.rlib" >/dev/null; }

# Where rustup cannot download the target: Debian's recent Rust, with a standard library built from its source.
install_debian_rust() {
  local bin=$cache/rust/bin tool crate rustlib
  try_packages rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web lld-22 ||
    die "please install Rust $rust_version or later with the $target target: see https://rustup.rs"
  mkdir -p "$bin"
  for tool in rustc rustdoc cargo cargo-clippy clippy-driver cargo-fmt rustfmt; do ln -sf "/usr/bin/$tool" "$bin/$tool"; done
  # rustc looks for its wasm linker under this name.
  ln -sf /usr/bin/lld-22 "$bin/rust-lld"
  export PATH="$bin:$PATH"
  rustlib=$(rustc --print sysroot)/lib/rustlib/$target
  [ "$(cat "$rustlib/built-by" 2>/dev/null)" = "$(rustc -V)" ] && return

  say "Building Rust's standard library for $target, into $rustlib"
  crate=$(mktemp -d)
  mkdir "$crate/src"
  : >"$crate/src/lib.rs"
  printf '[package]\nname = "empty"\nedition = "2024"\n' >"$crate/Cargo.toml"
  # -Zbuild-std needs RUSTC_BOOTSTRAP; the embedded bitcode lets the site link with LTO.
  (cd "$crate" && RUSTC_BOOTSTRAP=1 RUSTFLAGS=-Cembed-bitcode=yes \
    cargo build --release --target $target --target-dir out -Zbuild-std=std,panic_abort >&2)
  rm "$crate/out/$target/release/deps/"libempty-*
  as_root rm -rf "$rustlib"
  as_root mkdir -p "$rustlib/lib"
  as_root cp "$crate/out/$target/release/deps/"*.{rlib,rmeta} "$rustlib/lib/"
  rustc -V | as_root tee "$rustlib/built-by" >/dev/null
  rm -rf "$crate"
}

need_rust() {
  have cc || install_packages "a C compiler" build-essential
  has_recent_rust && has_wasm_target && return
  if [ ! -d "$cache/rust/bin" ] && have rustup; then
    has_recent_rust || die "please install Rust $rust_version or later: rustup update stable && rustup default stable"
    say "Adding the $target target with rustup"
    rustup target add $target && return
    say "rustup could not add it; using Debian's Rust instead"
  fi
  install_debian_rust
}

# has_tool PROGRAM VERSION
has_tool() {
  hash -r
  [ "$("$1" --version 2>/dev/null | cut -d' ' -f2)" = "$2" ]
}

# install_prebuilt PROGRAM VERSION CRATE: from the first package manager that has this version. Debian has neither tool.
install_prebuilt() {
  local program=$1 version=$2 crate=$3
  has_tool "$program" "$version" && return
  if have cargo-binstall; then
    say "Installing $program $version into $cache/tools with cargo-binstall"
    # Only the binaries of the tool's own releases.
    cargo binstall --no-confirm --force --strategies crate-meta-data --root "$cache/tools" "$crate@$version" >&2 || true
    has_tool "$program" "$version" && return
  fi
  if have brew && brew info --formula "$program" 2>/dev/null | grep -wF "stable $version" >/dev/null; then
    say "Installing $program $version with Homebrew"
    brew install --formula "$program" >&2 || true
  elif have pacman && LC_ALL=C pacman -Si "$program" 2>/dev/null | grep "^Version *: $version-" >/dev/null; then
    say "Installing $program $version with pacman"
    as_root pacman -S --needed --noconfirm "$program" >&2 || true
  fi
  has_tool "$program" "$version"
}

# need_tool PROGRAM VERSION CRATE [ARGUMENTS of `cargo install`]
need_tool() {
  local program=$1 version=$2 crate=$3
  shift 3
  install_prebuilt "$program" "$version" "$crate" && return
  say "Compiling $program $version into $cache/tools (once; a few minutes)"
  # Unoptimised builds of these tools are quick enough, and compile much sooner. Their default features are TLS and a
  # check for updates, which the site's build does not use.
  CARGO_PROFILE_RELEASE_OPT_LEVEL=0 CARGO_PROFILE_RELEASE_LTO=off CARGO_PROFILE_RELEASE_CODEGEN_UNITS=16 \
    cargo install --root "$cache/tools" --force --no-default-features --version "$version" --bin "$program" "$crate" "$@" >&2
}

need_build_tools() {
  need_node_packages
  need_rust
  need_tool trunk $trunk_version trunk --locked
  # Not --locked: a dependency in its own lock file has been withdrawn.
  need_tool wasm-bindgen "$bindgen_version" wasm-bindgen-cli
}

need_chromium() {
  need_node 20
  [ -n "${CHROMIUM:-}" ] || have chromium || have chromium-browser || have google-chrome ||
    install_packages "Chromium, or name its program in CHROMIUM" chromium fonts-dejavu-core fonts-lmodern
}

need_firefox() {
  [ -n "${FIREFOX:-}" ] || have firefox-esr || have firefox ||
    install_packages "Firefox, or name its program in FIREFOX" firefox-esr
}

# WebKitGTK is for Linux alone. Elsewhere its test is skipped.
need_webkit() {
  [ "$(uname)" = Linux ] || return 0
  have WebKitWebDriver || install_packages "WebKitGTK with WebKitWebDriver" webkit2gtk-driver
  have Xvfb || install_packages Xvfb xvfb
}
