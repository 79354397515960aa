# Sourced by the other scripts: the system packages that each job needs, and how to get them.

BUILD_PACKAGES=(build-essential pkg-config libasound2-dev libudev-dev)
WINDOW_PACKAGES=(libvulkan1 mesa-vulkan-drivers libx11-xcb1 libxcursor1 libxi6 libxkbcommon-x11-0)
TEST_PACKAGES=(xvfb xdotool imagemagick x11-xkb-utils sway wtype)

# On Debian or Ubuntu, installs those of the named packages that are missing.
# Elsewhere it does nothing, since the packages go by other names.
install_missing() {
  command -v apt-get >/dev/null && command -v dpkg-query >/dev/null || return 0
  local package missing=() as_root=()
  for package in "$@"; do
    [[ $(dpkg-query -W -f '${Status}' "$package" 2>/dev/null) == *'ok installed'* ]] ||
      missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  echo "Installing system packages: ${missing[*]}" >&2
  ((EUID == 0)) || as_root=(sudo)
  # One broken source in the list should not stop packages that the others have.
  "${as_root[@]}" apt-get update -qq || true
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2 || {
    echo "error: they could not be installed. As root, run: apt-get install ${missing[*]}" >&2
    return 1
  }
}

command -v cargo >/dev/null || {
  echo "error: cargo was not found. Install Rust 1.95 or later with rustup." >&2
  exit 1
}
