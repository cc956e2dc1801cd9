# Shell functions for the scripts in this folder.

# Installs the Debian packages that are not there yet.
install_missing() {
  local package missing=() root=()
  for package in "$@"; do
    dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
  done
  [ "${#missing[@]}" -gt 0 ] || return 0
  [ "$(id -u)" = 0 ] || root=(sudo)
  "${root[@]}" apt-get -qq update
  "${root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -qq install --no-install-recommends "${missing[@]}" >/dev/null
}

free_port() {
  python3 -c 'import socket; s = socket.socket(); s.bind(("127.0.0.1", 0)); print(s.getsockname()[1])'
}

# Repeats a command for up to two minutes until it succeeds, and otherwise shows the given log.
await() {
  local log=$1
  shift
  for _ in $(seq 120); do
    "$@" >/dev/null 2>&1 && return 0
    sleep 1
  done
  cat "$log" >&2
  return 1
}

# Runs two commands at once, so that neither core idles, and fails if either does. The second's output comes last.
together() {
  local log second status=0
  log=$(mktemp)
  (eval "$2") >"$log" 2>&1 &
  second=$!
  (eval "$1") &
  wait "$!" || status=$?
  wait "$second" || status=$?
  cat "$log"
  rm "$log"
  return "$status"
}
