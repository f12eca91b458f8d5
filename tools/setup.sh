#!/bin/sh
# Installs what a checkout lacks: `setup.sh run` for ./vkgold, `setup.sh dev` for ./dev.
set -eu
cd "$(dirname "$0")/.."

DENO_VERSION=2.9.6
OLDEST_DENO=2.9.0
PACKAGES="libvulkan1 mesa-vulkan-drivers vulkan-validationlayers glslc spirv-tools libdeflate0"
if [ "$1" = dev ]; then
  PACKAGES="$PACKAGES gcc libc6-dev libvulkan-dev vulkan-tools glslang-tools chromium libglfw3 xvfb xauth xdotool socat openssl time git"
  PACKAGES="$PACKAGES cmake make libglfw3-dev libgl1 libegl1 libgl1-mesa-dri"
  # Debian's npm conflicts with a Node from elsewhere, which brings its own.
  command -v npm >/dev/null || PACKAGES="$PACKAGES npm"
fi

say() { echo "vkgold: $*"; }
has() { command -v "$1" >/dev/null 2>&1; }

# Installs Debian packages where we may, and prints the command where we may not.
apt_install() {
  sudo=
  if [ "$(id -u)" -ne 0 ]; then
    if has sudo && { sudo -n true 2>/dev/null || { [ -t 2 ] && sudo -v; }; }; then
      sudo=sudo
    else
      say "some packages are missing. Install them with:"
      echo "  sudo apt-get update && sudo apt-get install --no-install-recommends $*"
      return 1
    fi
  fi
  say "installing $*"
  {
    $sudo apt-get update || true # one unreachable source need not stop the others
    $sudo env DEBIAN_FRONTEND=noninteractive apt-get install --yes --no-install-recommends "$@"
  } >.tools/apt.log 2>&1 && return
  tail -n 5 .tools/apt.log
  say "apt-get failed; its whole output is in $PWD/.tools/apt.log"
  return 1
}

advise_other_system() {
  has glslc && has spirv-val && return
  say "this needs a Vulkan loader and driver, the validation layer and the shader tools. Install them with:"
  if has dnf; then
    echo "  sudo dnf install vulkan-loader mesa-vulkan-drivers vulkan-validation-layers glslc spirv-tools"
  elif has pacman; then
    echo "  sudo pacman -S vulkan-icd-loader vulkan-swrast vulkan-validation-layers shaderc spirv-tools"
  elif has brew; then
    echo "  brew install vulkan-loader molten-vk vulkan-validationlayers shaderc spirv-tools"
  else
    echo "  the Vulkan SDK's installer"
  fi
}

ensure_packages() {
  has dpkg-query && has apt-get || { advise_other_system; return; }
  missing=
  for package in $PACKAGES; do
    dpkg-query --show --showformat '${Status}\n' "$package" 2>/dev/null | grep -q 'ok installed' ||
      missing="$missing $package"
  done
  # shellcheck disable=SC2086
  [ -z "$missing" ] || apt_install $missing
}

is_recent_deno() {
  version=$("$1" --version 2>/dev/null | sed -n 's/^deno \([0-9.]*\).*/\1/p')
  oldest=$(printf '%s\n' "$OLDEST_DENO" "$version" | sort -t. -k1,1n -k2,2n -k3,3n | head -n 1)
  [ -n "$version" ] && [ "$oldest" = "$OLDEST_DENO" ]
}

ensure_deno() {
  is_recent_deno .tools/deno && return
  if is_recent_deno deno; then
    # The binary itself, since a wrapper on PATH would add its own start-up to every run.
    ln -sf "$(deno eval 'console.log(Deno.execPath())')" .tools/deno
    return
  fi
  if ! has npm && ! { has apt-get && apt_install npm ca-certificates; }; then
    say "this needs Deno $OLDEST_DENO or later on PATH, or npm to fetch it"
    exit 1
  fi
  say "installing Deno $DENO_VERSION into $PWD/.tools"
  npm install --prefix .tools/npm --ignore-scripts --no-audit --no-fund --loglevel error "deno@$DENO_VERSION" >/dev/null
  (cd .tools && ln -sf npm/node_modules/@deno/*/deno deno)
}

mkdir -p .tools
# Parallel first runs take turns.
if has flock; then exec 9>.tools/lock && flock 9; fi

# `diff` and `report` need no Vulkan, so only development stops at a missing package.
ensure_packages || [ "$1" = run ]
ensure_deno
if ! [ .tools/ready -nt deno.lock ]; then
  say "installing the npm packages of deno.lock"
  DENO_NO_UPDATE_CHECK=1 .tools/deno install --quiet --frozen
  touch .tools/ready
fi
