#!/bin/sh
# Runs Maven 3.9 or later on JDK 21 or later, as Tycho needs. An older Maven is used to fetch a newer one.
set -eu

MAVEN_VERSION=3.9.16
root=$(cd "$(dirname "$0")" && pwd)
# shellcheck source=releng/org.isovol.product/root/find-java.sh
. "$root/releng/org.isovol.product/root/find-java.sh"
JAVA_HOME=$(find_java javac)
export JAVA_HOME

cache=${XDG_CACHE_HOME:-$HOME/.cache}/isovol
maven=$cache/apache-maven-$MAVEN_VERSION/bin/mvn

# Runs outside the project, whose build extension an old Maven cannot load.
fetch_maven() (
  echo "Fetching Maven $MAVEN_VERSION into $cache" >&2
  mkdir -p "$cache"
  staging=$(mktemp -d "$cache/fetch.XXXXXX")
  trap 'rm -rf "$staging"' EXIT
  cd "$staging"
  mkdir .mvn
  mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy -DoutputDirectory=. \
    "-Dartifact=org.apache.maven:apache-maven:$MAVEN_VERSION:tar.gz:bin" >&2
  tar -xzf apache-maven-*.tar.gz
  [ -x "$maven" ] || mv "apache-maven-$MAVEN_VERSION" "$cache/"
)

if [ ! -x "$maven" ]; then
  if ! command -v mvn >/dev/null 2>&1; then
    echo "isovol: Maven is needed and was not found. Install it (the package maven; any version 3 will do)." >&2
    exit 1
  fi
  case $(cd / && mvn -B -v 2>/dev/null) in
    *"Apache Maven 3.9."* | *"Apache Maven 3."[1-9][0-9].*) maven=mvn ;;
    *) fetch_maven ;;
  esac
fi

# The report's tests drive a headless Chromium, on Linux only.
need_browser() {
  [ "$(uname)" = Linux ] && [ -z "${CHROMIUM:-}" ] || return 0
  CHROMIUM=$(command -v chromium || command -v chromium-browser || command -v google-chrome) || {
    "$root/releng/install-packages" chromium
    CHROMIUM=chromium
  }
  export CHROMIUM
}

# The workbench's tests open windows.
case " $* " in
  *" -DskipTests"*) ;;
  *" verify "* | *" install "* | *" integration-test "*)
    need_browser
    exec "$root/releng/with-display" "$maven" "$@"
    ;;
esac
exec "$maven" "$@"
