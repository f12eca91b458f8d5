#!/bin/sh
# The `vkgold` of npm's install, of the .deb and of the tarball. It is no Node script, since Node would stay between the
# caller and Deno, which costs time and keeps signals from arriving.
self=$(readlink -f "$0")
root=${self%/*/*}

# Sets $deno to the binary that came with the package `deno`, which is looked for as Node would.
find_deno() {
  folder=$root
  until [ -d "$folder/node_modules/deno" ] || [ -z "$folder" ]; do folder=${folder%/*}; done
  set -- "$folder"/node_modules/deno/node_modules/@deno/*/deno
  [ -x "$1" ] || set -- "$folder"/node_modules/deno/../@deno/*/deno
  deno=$1
  # With the binaries of several systems, Node knows which is ours.
  [ $# -eq 1 ] ||
    deno=$(cd "$root/tools" && node -e 'import("./find_deno.js").then((m) => console.log(m.installedDeno()))')
  [ -x "$deno" ] || deno=$(command -v deno)
}

if ! find_deno; then
  echo "error: npm has no Deno for this system; put Deno 2.9 or later on PATH" >&2
  exit 3
fi
# Where npm was told to run no scripts, a git URL gives no dist/. Deno then runs the source, and fetches its packages.
if [ -d "$root/dist" ]; then code=$root/dist extension=js; else code=$root extension=ts; fi
. "$root/tools/launch.sh"
