# shellcheck shell=sh
# Finds Java for the start scripts. Source this file, then call find_java.

# Prints the major version of the Java installed in folder $1.
java_major() {
  if [ -r "$1/release" ]; then
    sed -n 's/^JAVA_VERSION="\([0-9]*\).*/\1/p' "$1/release"
  else
    "$1/bin/java" -version 2>&1 | sed -n 's/.* version "\([0-9]*\).*/\1/p'
  fi
}

# Prints the folder of the first Java 21 or later that has the tool $1 (java, or javac for a JDK).
# Looks in JAVA_HOME, on the PATH, then in the usual places; fails with advice if there is none.
find_java() {
  on_path=$(command -v "$1" 2>/dev/null) && on_path=$(readlink -f "$on_path" 2>/dev/null) || on_path=
  for candidate in "${JAVA_HOME:-}" "${on_path%/bin/*}" /usr/lib/jvm/* /usr/lib64/jvm/* /usr/java/* /opt/java/* \
    /opt/*jdk* /Library/Java/JavaVirtualMachines/*/Contents/Home /opt/homebrew/opt/openjdk* \
    "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/*; do
    if [ -n "$candidate" ] && [ -x "$candidate/bin/$1" ]; then
      major=$(java_major "$candidate")
      if [ "${major:-0}" -ge 21 ]; then
        printf '%s\n' "$candidate"
        return 0
      fi
    fi
  done
  [ "$1" = javac ] && wanted="a JDK" || wanted="Java"
  echo "isovol: $wanted, version 21 or later, is needed and none was found. Install one (the package" \
    "openjdk-21-jdk on Debian 13 and Ubuntu, or Eclipse Temurin), or point JAVA_HOME at it." >&2
  return 1
}
