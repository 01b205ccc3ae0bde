# shellcheck shell=bash
# Set-up that the other scripts share. It prints to standard error only, and leaves standard input unread.

root=$(cd "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/.." && pwd)

# install_packages GROUP... installs what is missing from those groups of scripts/packages.txt. A line there
# has a group, a package, and for some the only release of Debian that needs it.
install_packages() {
  local group name release missing=() as_root=()
  if ! command -v dpkg-query >/dev/null; then
    echo "This is not Debian: install the equivalents of $root/scripts/packages.txt yourself." >&2
    return
  fi
  while read -r group name release; do
    [[ -z $release ]] || grep -qx "VERSION_ID=\"$release\"" /etc/os-release || continue
    if [[ " $* " == *" $group "* && $(dpkg-query -W -f '${db:Status-Status}' "$name" 2>/dev/null) != installed ]]; then
      missing+=("$name")
    fi
  done <"$root/scripts/packages.txt"
  ((${#missing[@]} > 0)) || return 0
  echo "Installing Debian packages: ${missing[*]}" >&2
  ((EUID == 0)) || as_root=(sudo)
  "${as_root[@]}" apt-get update -qq </dev/null >&2
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends \
    "${missing[@]}" </dev/null >&2
}

# configure FOLDER [CMAKE_OPTION...]
configure() {
  local folder=$root/$1 generator=()
  shift
  [[ -f $folder/CMakeCache.txt ]] || generator=(-G Ninja)
  cmake -S "$root" -B "$folder" "${generator[@]}" --log-level=WARNING "$@" </dev/null >&2
}

# Debian's interpreter sees Debian's packages, which one that comes first on the PATH may not.
python=/usr/bin/python3
# shellcheck disable=SC2034 # for the scripts that source this
python_options=(-DQCN_PYTHON=ON -DPython_EXECUTABLE="$python")

# shellcheck disable=SC2034 # for the scripts that source this
memory_sanitizers=address,undefined,float-cast-overflow

# configure_sanitized FOLDER SANITIZERS [CMAKE_OPTION...]
configure_sanitized() {
  install_packages library run test sanitize
  configure "$1" -DQCN_TESTS=ON -DCMAKE_BUILD_TYPE=None -DCMAKE_CXX_COMPILER=clang++-16 "${@:3}" \
    -DQCN_COLD_OPTIONS=-O0 -DCMAKE_DISABLE_PRECOMPILE_HEADERS=ON \
    -DCMAKE_CXX_FLAGS="-O1 -gline-tables-only -D_GLIBCXX_ASSERTIONS -DQCN_ASSERTIONS -fsanitize=$2 -fno-sanitize-recover=all"
  # An exit code that no test expects of the command.
  export ASAN_OPTIONS=exitcode=99 UBSAN_OPTIONS=exitcode=99:print_stacktrace=1 TSAN_OPTIONS=halt_on_error=1
}

# build FOLDER [TARGET...]
build() {
  cmake --build "$root/$1" --parallel "$(nproc)" --target "${2:-all}" "${@:3}" </dev/null |
    { grep --line-buffered -v '^ninja: no work to do\|Re-checking globbed' || true; } >&2
}

# run_tests FOLDER [CTEST_OPTION...]
run_tests() {
  ctest --test-dir "$root/$1" --parallel "$(nproc)" --output-on-failure --no-tests=error "${@:2}"
}
