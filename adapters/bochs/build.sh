#!/bin/sh
# Builds target/libbx_keyboard.so against your own configured copy of Bochs 2.7's source.
# KEYWIRE names an installed copy of the C library, to use in place of adapters/c/target.
# It takes CXX, CXXFLAGS and LDFLAGS.
set -eu

fail() {
  echo "build.sh: $*" >&2
  exit 1
}

[ $# -eq 1 ] || fail "usage: build.sh PATH_TO_CONFIGURED_BOCHS_SOURCE"
here=$(cd "$(dirname "$0")" && pwd)

bochs=$1
# A clone of Bochs's repository has the source one level down.
[ -f "$bochs/bochs/bochs.h" ] && bochs=$bochs/bochs
[ -f "$bochs/iodev/iodev.h" ] || fail "$1 is not Bochs's source: it has no iodev/iodev.h"
[ -f "$bochs/config.h" ] || fail "$bochs has no config.h: run its configure as docs/bochs.md says"
# Earlier releases keep their version in config.h.
version=$(sed -n 's/^#define VERSION  *"\(.*\)".*/\1/p' "$bochs/bxversion.h" "$bochs/config.h" \
  2>/dev/null | head -n 1)
[ "$version" = 2.7 ] || fail "$bochs is Bochs ${version:-of an unknown version}, not 2.7"
grep -q '^#define BX_PLUGINS 1' "$bochs/config.h" ||
  fail "$bochs was configured without --enable-plugins"

if [ -n "${KEYWIRE:-}" ]; then
  include=$KEYWIRE/include library=$KEYWIRE/lib/libkeywire.a
else
  include=$here/../c/target library=$here/../c/target/libkeywire.a
fi
for file in "$include/keywire.h" "$library"; do
  [ -f "$file" ] ||
    fail "$file is missing: run 'mvn package -DskipTests', or set KEYWIRE to an installed copy"
done

mkdir -p "$here/target"
# Bochs unloads and reloads its plugins, and nodelete keeps the library to one heap through that.
# shellcheck disable=SC2086
${CXX:-c++} -std=c++17 -Wall -Wextra -Werror -fPIC -shared ${CXXFLAGS:--O2} \
  -isystem "$bochs" -isystem "$bochs/instrument/stubs" -I "$include" \
  "$here"/*.cc "$library" -lm -ldl -Wl,--version-script="$here/exports.map" -Wl,-z,nodelete \
  ${LDFLAGS:-} -o "$here/target/libbx_keyboard.so"
echo "Built $here/target/libbx_keyboard.so"
