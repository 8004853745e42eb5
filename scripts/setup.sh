# shellcheck shell=bash
# Sourced by the other scripts: moves to the project's root, and defines the steps that install what is missing.
# Tools go in a cache folder outside the checkout, which a second clone reuses.

cd "$(dirname "${BASH_SOURCE[0]}")/.." || exit
cache=${RNGLAB_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/rnglab}
target=wasm32-unknown-unknown
trunk_version=0.21.14
export PATH="$cache/tools/bin:$PWD/node_modules/.bin:$PATH"

say() { printf '\n== %s\n' "$*" >&2; }
die() { printf 'rnglab: %s\n' "$*" >&2; exit 1; }
have() { command -v "$1" >/dev/null; }
as_root() { if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi; }

# Installs those of these Debian packages that are missing.
install_packages() {
  have apt-get || die "please install with your package manager: $*"
  local missing=() package
  for package; do dpkg -s "$package" 2>/dev/null | grep -q '^Status: install ok' || missing+=("$package"); done
  [ ${#missing[@]} = 0 ] && return
  say "Installing Debian's packages: ${missing[*]}"
  as_root apt-get update >&2
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends "${missing[@]}" >&2
}

has_wasm_target() { have rustc && compgen -G "$(rustc --print target-libdir --target $target)/libstd-*.rlib" >/dev/null; }

# Where rustup cannot download the target: Debian's recent Rust, with a standard library built from its source.
install_debian_rust() {
  local bin=$cache/rust/bin tool crate rustlib
  install_packages rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web lld-22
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
  has_wasm_target && return
  if [ ! -d "$cache/rust/bin" ] && have rustup; then
    say "Adding the $target target with rustup"
    rustup target add $target && return
    say "rustup could not add it; using Debian's Rust instead"
  fi
  have apt-get || die "please install Rust 1.88 or later with the $target target: see https://rustup.rs"
  install_debian_rust
}

# install_tool BINARY VERSION ARGUMENTS...: unoptimised builds of these tools are quick enough, and compile much sooner.
install_tool() {
  local binary=$1 version=$2
  shift 2
  [ "$("$binary" --version 2>/dev/null)" = "$binary $version" ] && return
  say "Compiling $binary $version into $cache/tools (once; a few minutes)"
  CARGO_PROFILE_RELEASE_OPT_LEVEL=0 CARGO_PROFILE_RELEASE_LTO=off CARGO_PROFILE_RELEASE_CODEGEN_UNITS=16 \
    cargo install --root "$cache/tools" --force --version "$version" --bin "$binary" "$@" >&2
}

need_build_tools() {
  have npm || install_packages nodejs npm
  have cc || install_packages build-essential
  need_rust
  if ! cmp -s package-lock.json node_modules/.installed; then
    say "Installing the npm packages of package.json into node_modules"
    npm ci --no-audit --no-fund >&2
    cp package-lock.json node_modules/.installed
  fi
  # It runs offline, so it needs neither TLS nor its check for updates.
  install_tool trunk $trunk_version trunk --locked --no-default-features
  # Not --locked: a dependency in its own lock file has been withdrawn.
  install_tool wasm-bindgen "$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)" wasm-bindgen-cli
}

need_chromium() {
  [ -n "${CHROMIUM:-}" ] || have chromium || have chromium-browser || have google-chrome || install_packages chromium fonts-dejavu-core fonts-lmodern
}

# Sets $mode, for trunk, and the compiler's flags: those of the release site unless the argument is --quick.
# shellcheck disable=SC2034
choose_mode() {
  # Source paths end up in panic messages, where the builder's home folder has no place.
  local flags="--remap-path-prefix=${CARGO_HOME:-$HOME/.cargo}/registry/src=crates" option
  mode=--release=false
  if [ "$1" != --quick ]; then
    mode=--release
    # At opt-level "s" LLVM still inlines whatever is marked #[inline], which is most of the standard library, and
    # still copies code to save steps that the browser's own compiler saves. Lower thresholds slow hot loops by a third.
    for option in inlinehint-threshold=40 inline-threshold=15 disable-machine-licm disable-lsr enable-{,load-}pre=false; do
      flags+=" -Cllvm-args=-$option"
    done
    # The file and line of each panic are 2% of the download. The option is unstable, hence the variable.
    flags+=" -Zlocation-detail=none"
    export RUSTC_BOOTSTRAP=1
  fi
  export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS=$flags
}
