#!/bin/sh
# Runs Maven: the pinned version if it is cached, else a new enough mvn on PATH, else the pinned version, downloaded
# and verified. MVNW_HOME moves the cache; MVNW_URL and MVNW_SHA512 override .mvn/maven.properties.
set -eu

setting() { sed -n "s/^$1=//p" "$(dirname "$0")/.mvn/maven.properties" | tr -d '\r'; }
fail() { echo "mvnw: $1" >&2; exit 1; }
has() { command -v "$1" >/dev/null 2>&1; }
number() { echo "$1" | awk -F. '{ print $1 * 1000000 + $2 * 1000 + $3 }'; }

cache=${MVNW_HOME:-$HOME/.m2/mvnw}
pinned=$cache/apache-maven-$(setting version)
[ -x "$pinned/bin/mvn" ] && exec "$pinned/bin/mvn" "$@"

if has mvn; then
  found=$(mvn -B -v 2>/dev/null | sed -n 's/.*Apache Maven \([0-9][0-9.]*\).*/\1/p')
  [ "$(number "${found:-0}")" -ge "$(number "$(setting minimum)")" ] && exec mvn "$@"
fi

url=${MVNW_URL:-$(setting url)}
expected=${MVNW_SHA512:-$(setting sha512)}
mkdir -p "$cache"
work=$(mktemp -d "$cache/download.XXXXXX")
trap 'rm -rf "$work"' EXIT
echo "mvnw: downloading $url" >&2
if has curl; then
  curl -fsSL -o "$work/maven.tar.gz" "$url" || fail "cannot download $url; set MVNW_URL to a mirror, or install Maven"
elif has wget; then
  wget -q -O "$work/maven.tar.gz" "$url" || fail "cannot download $url; set MVNW_URL to a mirror, or install Maven"
else
  "${JAVA_HOME:+$JAVA_HOME/bin/}java" "$(dirname "$0")/.mvn/Download.java" "$url" "$work/maven.tar.gz" ||
    fail "cannot download $url; set MVNW_URL to a mirror, or install Maven"
fi
if has sha512sum; then actual=$(sha512sum <"$work/maven.tar.gz"); else actual=$(shasum -a 512 <"$work/maven.tar.gz"); fi
[ "${actual%% *}" = "$expected" ] || fail "the SHA-512 checksum of $url is ${actual%% *}, not $expected"
tar -xzf "$work/maven.tar.gz" -C "$work"
[ -d "$pinned" ] || mv "$work"/apache-maven-* "$pinned"
rm -rf "$work"
exec "$pinned/bin/mvn" "$@"
