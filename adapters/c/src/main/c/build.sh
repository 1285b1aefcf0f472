#!/bin/sh
# Builds libkeywire, shared and static, in the current folder. It takes CC, CFLAGS and LDFLAGS.
set -eu
source=$(dirname -- "$0")
CC=${CC:-cc}

case $($CC -dumpmachine) in
  *mingw* | *windows*)
    shared="-o keywire.dll -static-libgcc -Wl,--exclude-libs,ALL,--out-implib,libkeywire.dll.a" ;;
  *darwin*)
    shared="-o libkeywire.dylib -install_name @rpath/libkeywire.dylib" ;;
  *)
    # Its heap lasts as long as the process, so it is never unloaded.
    shared="-o libkeywire.so -pthread -Wl,-soname,libkeywire.so,-z,defs,-z,nodelete,--as-needed" ;;
esac

# The generated code needs Java's arithmetic, and treats memory as untyped. It is no faster at -O2.
flags="-std=gnu11 -fPIC -fvisibility=hidden -fwrapv -fno-strict-aliasing"
mkdir -p objects
rm -f objects/*.o
# A poll is a fifth slower if one of its two functions lies across cache lines.
for file in "$source"/*.c; do
  name=$(basename -- "$file" .c)
  if [ "$name" = core ]; then level=-O1; else level="-O2 -falign-functions=64"; fi
  $CC $flags $level ${CFLAGS:-} -c "$file" -o "objects/$name.o"
done

# One object, in which only keywire_* can be seen. Apple's linker needs no objcopy for that.
$CC -r -nostdlib objects/*.o -o keywire.o
objcopy=$($CC -print-prog-name=objcopy)
if command -v "$objcopy" >/dev/null; then
  "$objcopy" --wildcard --keep-global-symbol='keywire_*' --keep-global-symbol='_keywire_*' keywire.o
fi

$CC -shared keywire.o $shared ${LDFLAGS:-} -lm
rm -f libkeywire.a
"$($CC -print-prog-name=ar)" rcs libkeywire.a keywire.o
rm keywire.o
for file in keywire.h install.sh; do
  cmp -s "$source/$file" "$file" || cp "$source/$file" .
done
