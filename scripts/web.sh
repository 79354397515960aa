# Sourced after packages.sh: building for the browser.

WEB_TARGET=wasm32-unknown-unknown
OLDEST_WASM_OPT=116

# Runs a cargo command for the browser: web_cargo build --profile web
web_cargo() {
  local command=$1
  shift
  if has_rustup_target "$WEB_TARGET"; then
    cargo "$command" --locked --target "$WEB_TARGET" --features sound,gamepad "$@"
  else
    install_missing lld-22
    CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=wasm-ld-22 debian_cargo "$command" --locked \
      -Zbuild-std=std,panic_abort --target "$WEB_TARGET" --features sound,gamepad "$@"
  fi
}

# Writes NAME.js and NAME_bg.wasm: bind_for_web MODULE FOLDER. The tool must match the crate exactly.
bind_for_web() {
  local crate
  crate=$(cargo pkgid wasm-bindgen)
  install_tool wasm-bindgen "${crate##*@}" wasm-bindgen-cli
  wasm-bindgen --target web --no-typescript --out-dir "$2" "$1"
}

has_wasm_opt() {
  local version
  version=$(wasm-opt --version 2>/dev/null | cut -d ' ' -f 3)
  ((${version:-0} >= OLDEST_WASM_OPT))
}

install_wasm_opt() {
  PATH=$TOOLS/binaryen/bin:$PATH
  has_wasm_opt && return
  if command -v micromamba >/dev/null; then
    micromamba create -qy -p "$TOOLS/binaryen" -c conda-forge binaryen >&2
  else
    install_missing binaryen
  fi
  has_wasm_opt && return
  echo "error: wasm-opt $OLDEST_WASM_OPT or later is needed. Install Binaryen, or micromamba to fetch it." >&2
  return 1
}

# Fills a folder with the page: lay_out_page MODULE FOLDER
lay_out_page() {
  local page=$2 game=$2/game stamp
  bind_for_web "$1" "$game"
  # Copies of one generic function compress far better when they lie side by side.
  wasm-opt -Oz --reorder-functions-by-name "$game/flagstone_bg.wasm" -o "$game/flagstone.wasm"
  rm "$game/flagstone_bg.wasm"
  local unpacked=$(($(wc -c <"$game/flagstone.wasm")))
  gzip -9n "$game/flagstone.wasm"
  local packed=$(($(wc -c <"$game/flagstone.wasm.gz")))
  cp web/*.js "$game"
  # The game fetches these only when it needs them. Of English it has all but the page's own words.
  mkdir "$game/fonts"
  cp assets/fonts/NotoSansCJK-*.otf "$game/fonts"
  cp -r assets/languages "$game"
  find "$game/languages" -type f \( ! -name '*.ftl' -o -path '*/en/*' ! -name page.ftl \) -delete
  cp assets/art/icon.svg "$page"
  # The folder's name changes with its contents, so a cache never mixes two releases.
  stamp=game-$(cat "$game"/*.* "$game"/fonts/* "$game"/languages/*/* | cksum | cut -d ' ' -f 1)
  mv "$game" "$page/$stamp"
  sed "s/@FOLDER@/$stamp/; s/@PACKED@/$packed/; s/@UNPACKED@/$unpacked/" web/index.html >"$page/index.html"
}
