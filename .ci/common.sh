# Settings and shell functions for the scripts in this folder.

# Options for a JVM that does too little for the optimising compiler to pay. Only Linux knows the last.
brief=(-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:+IgnoreUnrecognizedVMOptions -XX:+UseTransparentHugePages)
export MAVEN_OPTS="${MAVEN_OPTS:-} ${brief[*]}"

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

spare_jobs=()
spare_logs=()

# Starts a command at the lowest priority, so that it runs only where a core would idle. It may stand still for minutes,
# so nothing in it may have a deadline.
in_spare_time() {
  local log
  log=$(mktemp)
  # A process group of its own lets it be stopped with all its children.
  set -m
  (renice -n 19 -p "$BASHPID" >/dev/null && "$@") </dev/null >"$log" 2>&1 &
  set +m
  spare_jobs+=("$!")
  spare_logs+=("$log")
  trap stop_spare_jobs EXIT
}

# Waits for those commands, shows their output, and fails if any does.
await_spare_jobs() {
  local job status=0
  for job in "${!spare_jobs[@]}"; do
    wait "${spare_jobs[job]}" || status=$?
    unset "spare_jobs[job]"
    cat "${spare_logs[job]}"
  done
  return "$status"
}

stop_spare_jobs() {
  local job
  for job in "${spare_jobs[@]}"; do
    kill -- "-$job" 2>/dev/null || true
  done
  rm -f "${spare_logs[@]}"
}
