# The end of ./vkgold and of installed.sh, which hands the process over to Deno. They have set $root, $deno, the folder
# $code that holds cli/, and the $extension of its modules.
. "$root/tools/tunings.env"
# Programs under test get the user's own settings back.
export VKGOLD_USER_TUNABLES="$GLIBC_TUNABLES"
export GLIBC_TUNABLES="$heap${GLIBC_TUNABLES:+:$GLIBC_TUNABLES}"
export VKGOLD_V8_FLAGS="$v8"

exec "$deno" run --allow-all --quiet --v8-flags="$v8" --frozen \
  --config "$code/deno.json" "$code/cli/main.$extension" "$@"
