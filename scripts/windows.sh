# Sourced after packages.sh: building for Windows, on Windows or from Linux.

WINDOWS_TARGET=x86_64-pc-windows-gnu

# Runs a cargo command for Windows: windows_cargo build --release
windows_cargo() {
  local command=$1
  shift
  if [[ $(rustc --print host-tuple) == *windows* ]]; then
    cargo "$command" --locked "$@"
    return
  fi
  install_missing gcc-mingw-w64-x86-64-win32
  if rustup target list --installed 2>/dev/null | grep -qx "$WINDOWS_TARGET"; then
    cargo "$command" --locked --target "$WINDOWS_TARGET" "$@"
  else
    # Without `rustup target add`, Debian's compiler builds the standard library from its source.
    install_missing rustc-web cargo-web rust-web-src
    RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 /usr/bin/cargo "$command" --locked -Zbuild-std \
      --target "$WINDOWS_TARGET" "$@"
  fi
}
