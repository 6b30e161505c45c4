# shellcheck shell=bash
# Installs programs that Debian lacks. Source it from the checkout's root.

# from_conda_forge PACKAGE=VERSION…: puts each package's programs on PATH. The first use installs it
# under .ci/tools, from the conda-forge channel alone.
from_conda_forge() {
  local package prefix
  for package in "$@"; do
    prefix=$PWD/.ci/tools/${package/=/-}
    if [[ ! -e $prefix/.installed ]]; then
      if ! command -v micromamba >/dev/null; then
        echo "micromamba is missing. Put it on PATH, so that $package can be installed from conda-forge." >&2
        return 1
      fi
      rm -rf "$prefix"
      micromamba create --yes --quiet --prefix "$prefix" --override-channels --channel conda-forge "$package" >&2 || return
      touch "$prefix/.installed"
    fi
    PATH=$prefix/bin:$PATH
  done
}
