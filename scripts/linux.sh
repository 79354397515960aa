# Sourced after packages.sh: building for a glibc older than this machine's.

OLDEST_GLIBC=2.17

# Runs `cargo build` with Zig as the linker, since Zig knows the symbols of every glibc.
build_for_old_glibc() {
  local zig=$TOOLS/zig
  install_missing python3-pip
  [[ -x $zig/bin/cargo-zigbuild ]] ||
    python3 -m pip install --quiet --target "$zig" cargo-zigbuild==0.24.1 ziglang==0.15.2 >&2
  # Zig looks for ALSA and libudev only where it is told to. This machine's need a later glibc, but
  # the player's own are the ones that will be loaded.
  PYTHONPATH=$zig PATH=$zig/bin:$PATH PKG_CONFIG_ALLOW_SYSTEM_LIBS=1 \
    RUSTFLAGS="${RUSTFLAGS:-} -C link-arg=-Wl,--allow-shlib-undefined" \
    cargo zigbuild --locked --target "$(rustc --print host-tuple).$OLDEST_GLIBC" "$@"
}

# Fails if a program needs a later glibc.
check_glibc() {
  local newest
  newest=$(objdump -p "$1" | grep -o 'GLIBC_[0-9.]*' | sort -V | tail -1)
  printf '%s\n' "$newest" "GLIBC_$OLDEST_GLIBC" | sort -CV && return
  echo "error: $1 needs $newest, which is later than $OLDEST_GLIBC" >&2
  return 1
}
