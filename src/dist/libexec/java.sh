# shellcheck shell=sh
# Finding and checking Java, for the scripts that source this.

without_java() {
  echo "repomap: needs Java 17 or later, but $1" >&2
  exit 2
}

# Sets java. A relative folder on the PATH is passed over: it could be the repository being mapped.
find_java() {
  if [ -n "${JAVA_HOME:-}" ]; then
    java=$JAVA_HOME/bin/java
    [ -x "$java" ] || without_java "JAVA_HOME is $JAVA_HOME, which has no bin/java"
    return
  fi
  java_folders=${PATH:-}:
  while [ -n "$java_folders" ]; do
    java=${java_folders%%:*}/java
    java_folders=${java_folders#*:}
    case $java in /*) if [ -f "$java" ] && [ -x "$java" ]; then return; fi ;; esac
  done
  without_java "there is no java on the PATH and JAVA_HOME is not set"
}

# Follows the links to java, and exits unless it is recent enough.
check_java() {
  while [ -L "$java" ] && java_link=$(readlink "$java" 2>/dev/null); do
    case $java_link in /*) java=$java_link ;; *) java=${java%/*}/$java_link ;; esac
  done
  java_version=
  if [ -r "${java%/*}/../release" ]; then
    while read -r java_line; do
      case $java_line in JAVA_VERSION=*) java_version=${java_line#*\"} ;; esac
    done <"${java%/*}/../release"
  fi
  if [ -z "$java_version" ]; then
    java_version=$("$java" -version 2>&1 </dev/null) || without_java "$java does not start: $java_version"
    java_version=${java_version#*version \"}
  fi
  java_version=${java_version%%\"*}
  java_major=${java_version%%[!0-9]*}
  [ "${java_major:-0}" -ge 17 ] || without_java "$java is version $java_version"
}
