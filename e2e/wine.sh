#!/usr/bin/env bash
# Sets up Wine with a Windows Go toolchain and lpgo.exe, and runs a command with
# LPGO_WINE naming Wine's loader. What it makes is kept in the user's cache folder.
set -euo pipefail
cd "$(dirname "$0")/.."
home="${XDG_CACHE_HOME:-$HOME/.cache}/lpgo-wine"
mkdir -p "$home/bin"

loader() { command -v wine64 || ls /usr/lib/wine/wine64 2>/dev/null; }
if ! loader >/dev/null || ! command -v x86_64-w64-mingw32-ld >/dev/null; then
  apt-get update -qq && apt-get install -y -qq --no-install-recommends wine64 wine binutils-mingw-w64-x86-64
fi
LPGO_WINE=$(loader)
export LPGO_WINE WINEPREFIX="$home/prefix" WINEDEBUG=-all

# Debian's Wine has no preloader, so now and then a randomly placed heap covers an address
# that Windows programs need, and one fails to start. Some containers refuse this remedy.
unrandomised() { if setarch -R true 2>/dev/null; then setarch -R "$@"; else "$@"; fi; }

# Every Go program loads this library, which Wine 8 lacks.
library="$WINEPREFIX/drive_c/windows/system32/bcryptprimitives.dll"
[ -d "$WINEPREFIX" ] || unrandomised "$LPGO_WINE" wineboot --init
if [ ! -e "$library" ]; then
  printf 'LIBRARY bcryptprimitives.dll\nEXPORTS\nProcessPrng = advapi32.SystemFunction036\n' >"$home/forward.def"
  x86_64-w64-mingw32-ld --shared -e 0 -o "$library" "$home/forward.def"
fi

# Wine 8 also lacks the call with which Go removes folders, so these programs take Go's fallback.
goroot=$(go env GOROOT)
removal="$goroot/src/internal/syscall/windows/at_windows.go"
sed 's/^var TestDeleteatFallback bool/& = true/' "$removal" >"$home/at_windows.go"
printf '{"Replace": {"%s": "%s"}}' "$removal" "$home/at_windows.go" >"$home/overlay.json"
build() { GOOS=windows GOARCH=amd64 go build -overlay "$home/overlay.json" -o "$@"; }
build "$home/bin/" ./cmd/lpgo ./e2e/standin

# This takes minutes, once for each version of Go.
toolchain="$home/$(go env GOVERSION)"
if [ ! -e "$toolchain/VERSION" ]; then
  build "$toolchain/bin/" cmd/go
  build "$toolchain/pkg/tool/windows_amd64/" cmd/compile cmd/link cmd/asm
  for part in src lib pkg/include go.env VERSION; do ln -sfn "$goroot/$part" "$toolchain/$part"; done
fi

export WINEPATH="Z:$home/bin;Z:$toolchain/bin"
unrandomised "$@"
