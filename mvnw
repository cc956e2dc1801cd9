#!/bin/sh
# Runs an installed Maven 3.8 or newer, or else the release pinned in .mvn/wrapper, downloaded once.
set -eu

if command -v mvn >/dev/null 2>&1; then
  case "$(mvn -B -v 2>/dev/null | sed -n 's/.*Apache Maven \([0-9][0-9.]*\).*/\1/p')" in
    3.[89].* | 3.[1-9][0-9].* | [4-9].*) exec mvn "$@" ;;
  esac
fi

setting() { sed -n "s/^$1=//p" "$(dirname "$0")/.mvn/wrapper/maven-wrapper.properties" | tr -d '\r'; }
url=$(setting distributionUrl)
release=$(basename "$url" -bin.tar.gz)
cache="${MAVEN_USER_HOME:-$HOME/.m2}/wrapper/dists/weak-mediator"

if [ ! -x "$cache/$release/bin/mvn" ]; then
  mkdir -p "$cache"
  download=$(mktemp -d "$cache/download.XXXXXX")
  trap 'rm -rf "$download"' EXIT
  echo "Downloading $url" >&2
  if command -v curl >/dev/null 2>&1; then
    curl -fsSL -o "$download/maven.tar.gz" "$url"
  else
    wget -q -O "$download/maven.tar.gz" "$url"
  fi || { echo "Could not download Maven. Install Maven 3.8 or newer and run this again." >&2; exit 1; }
  sum=$( (sha256sum "$download/maven.tar.gz" 2>/dev/null || shasum -a 256 "$download/maven.tar.gz") | cut -d' ' -f1)
  if [ "$sum" != "$(setting distributionSha256Sum)" ]; then
    echo "The Maven download does not match its checksum." >&2
    exit 1
  fi
  tar -xzf "$download/maven.tar.gz" -C "$download"
  mv "$download/$release" "$cache/"
  rm -rf "$download"
fi
exec "$cache/$release/bin/mvn" "$@"
