#!/bin/sh
# The JVM's benchmarks, in the other languages. mvn -Pbench verify runs this after JMH.
set -eu
cd "$(dirname -- "$0")"

if command -v node >/dev/null; then
  echo "JavaScript, Node $(node --version)"
  node js/bench/keystroke.js
fi

if [ -f c/target/libkeywire.so ]; then
  for library in libkeywire.a libkeywire.so; do
    echo "C, $library"
    ${CC:-cc} -O2 -Ic/target c/bench/bench.c "c/target/$library" -pthread -lm -o c/target/bench
    LD_LIBRARY_PATH=c/target c/target/bench
  done
fi
