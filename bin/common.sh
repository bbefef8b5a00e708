# Shared by the scripts beside it, which set $root to the project's folder.

java="${JAVA_HOME:+$JAVA_HOME/bin/}java"

# The JVM reads arguments and file names in the locale's encoding. That is ASCII in the default
# locale, and in one that is named but not installed.
case "$(locale charmap 2>/dev/null)" in ANSI_X3.4-1968 | US-ASCII | "") export LC_ALL=C.UTF-8 ;; esac

# is_stale FILE PATH...: whether FILE is missing, or older than something under the project's PATHs.
is_stale() {
  local built="$1"
  shift
  [ ! -e "$built" ] || [ -n "$(cd "$root" && exec find "$@" -newer "$built" -print -quit)" ]
}

# build ARGUMENT...: runs Maven without the checks, and shows its output only if it fails.
build() {
  local log
  echo "Building Thicket..." >&2
  if ! log="$(cd "$root" && mvn --batch-mode --quiet -Dquick "$@" 2>&1 </dev/null)"; then
    echo "$log" >&2
    echo "The build failed. It needs JDK 17 or later, and Maven." >&2
    exit 2
  fi
}
