# shellcheck shell=bash
# Provides a JDK 25 for the judges. Source it from the checkout's root.
# shellcheck source=.ci/conda.sh
source .ci/conda.sh

# Prints the home of conda-forge's JDK 25, and leaves PATH alone.
jdk25_home() (
  from_conda_forge openjdk=25.0.2 || exit
  dirname "$(dirname "$(readlink -f "$(command -v java)")")"
)

# add_jmods JDK: conda-forge ships no jmods, without which jlink cannot work. This takes the JDK's own
# runtime apart into modules. All native libraries go to java.base, so an image comes out a little larger.
add_jmods() {
  local parts=$1/jmods.partial base=$1/jmods.partial/java.base
  [[ ! -d $1/jmods ]] || return 0
  rm -rf "$parts"
  "$1/bin/jimage" extract --dir "$parts" "$1/lib/modules"
  # The recorded hashes are those of the original jmods. Java skips an attribute that it doesn't know.
  LC_ALL=C sed -i s/ModuleHashes/UnusedHashes/ "$base/module-info.class"
  # jlink generates these classes anew.
  find "$base" \( -name 'BoundMethodHandle[$]Species_*' ! -name '*_L.class' -o -name 'SystemModules[$]*' \) -delete
  "$1/bin/jmod" create --class-path "$base" --libs "$1/lib" --cmds "$1/bin" --config "$1/conf" \
    --target-platform "linux-$(dpkg --print-architecture | sed s/arm64/aarch64/)" \
    --exclude 'glob:{modules,src.zip,ct.sym,**.jsa}' "$base.jmod"
  rm -r "$base"
  mv "$parts" "$1/jmods"
}
