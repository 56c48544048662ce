#!/bin/sh
# Makes FOLDER a working virtual environment, with what `pip install ARGUMENTS` puts in it.
# The Makefile runs this every time, and it returns at once if there is nothing to do.
# It is not in Python, since the Python at hand may be too old.
#
#     [PYTHON=python3.12] [INSTALLER=uv] sh scripts/environment.sh FOLDER ARGUMENTS...
set -eu
folder=$1
shift
place=$(pwd -P)/$folder
oldest=3.11

fail() {
  echo "$1" >&2
  exit 1
}

is_recent() {
  "$1" -c "import sys; sys.exit(sys.version_info < (${oldest%.*}, ${oldest#*.}))" 2>/dev/null
}

# A system upgrade can take away its Python, or put one in its place that sees none of its packages.
runs() {
  is_recent "$folder/bin/python" && "$folder/bin/python" -c "import pip" 2>/dev/null
}

is_ready() {
  [ "$(cat "$folder/.ready" 2>/dev/null)" = "$place" ] &&
    [ -z "$(find pyproject.toml -newer "$folder/.ready")" ] && runs
}

# Its programs name their folder, so they stop working if the clone is moved.
can_be_kept() {
  runs && "$folder/bin/pip" --version 2>/dev/null | grep -qF "$place/"
}

find_python() {
  if [ -n "${PYTHON:-}" ]; then
    is_recent "$PYTHON" || fail "planarviz needs Python $oldest or later, and PYTHON=$PYTHON is not."
    echo "$PYTHON"
    return
  fi
  # The oldest that will do comes first, since Numba is slow to support the newest.
  for name in python3 python3.11 python3.12 python3.13 python3.14 python3.15 python3.16 python; do
    if is_recent "$name"; then
      # Ask where it really is, since the name may lead into the folder that we are about to empty.
      "$name" -c "import sys; print(sys._base_executable)"
      return
    fi
  done
  found=$(python3 --version 2>/dev/null) || found="not on PATH"
  fail "planarviz needs Python $oldest or later, but python3 is $found. Install a newer one, or name it: make lab PYTHON=/path/to/python"
}

# Removes only what venv and pip put there, and only from a virtual environment.
empty() {
  [ -e "$folder" ] || [ -L "$folder" ] || return 0
  if [ -L "$folder" ] || { [ ! -f "$folder/pyvenv.cfg" ] && [ -n "$(find "$folder" -type f)" ]; }; then
    fail "$folder is in the way, and is not a virtual environment of this clone. Move it, and try again."
  fi
  echo "$folder does not work, so it is being made again."
  (cd "./$folder" && rm -rf .ready .docs-ready bin etc include lib lib64 share)
}

# uv is several times faster. It does not read pip's settings, so it is used only on request.
install_with_uv() {
  [ "${INSTALLER:-}" = uv ] && "$folder/bin/python" -m pip install --quiet uv &&
    "$folder/bin/uv" pip install --quiet --python "$folder/bin/python" "$@"
}

is_ready && exit
if ! can_be_kept; then
  python=$(find_python)
  empty
  "$python" -m venv "$folder"
fi
echo "Installing planarviz in $folder. The first time, this takes a few minutes."
rm -f "$folder/.ready"
install_with_uv "$@" || "$folder/bin/python" -m pip install --quiet "$@"
echo "$place" >"$folder/.ready"
