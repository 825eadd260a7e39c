# shellcheck shell=sh
# What the launcher scripts share. They set $root to the checkout before they read this file.
jars=${root:?}/target/launcher

fail() {
    echo "wavelets: $1" >&2
    exit 1
}

# Succeeds if jar $2 is missing, or older than a source of module $1 or of the modules below it.
# Directories count as sources, since deleting a file changes only its directory.
is_stale() {
    [ -f "$jars/$2" ] || return 0
    for module in org.wavelets.core org.wavelets.analysis org.wavelets.cli "$1"; do
        changed=$(find "$root/pom.xml" "$root/$module/pom.xml" "$root/$module/src/main" -newer "$jars/$2")
        [ -z "$changed" ] || return 0
    done
    return 1
}

# Leaves an up-to-date jar $2 of module $1 in $jars, and wavelets.jar too if the build made it.
# Standard input and output belong to the program, not to Maven.
build_if_stale() {
    is_stale "$1" "$2" || return 0
    command -v mvn >/dev/null || fail "building needs Maven (3.8.7 or later) and a JDK (17 or later). Install them."
    mkdir -p "$jars" && [ -w "$jars" ] || fail "cannot build in $root, which is not writable. Run this once as its owner."
    (
        # A second launcher waits here, then finds the work done. macOS has no flock command.
        if command -v flock >/dev/null; then flock 9; else perl -e 'flock(STDIN, 2) or die' <&9; fi
        is_stale "$1" "$2" || exit 0
        echo "wavelets: building $2, which takes a moment..."
        touch "$jars/started"
        # Maven leaves the copies of deleted resources behind.
        rm -rf "$root"/org.wavelets.*/target/launcher "$root/$1/target/launcher"
        if ! mvn -B -q -Dlauncher -f "$root/pom.xml" -pl "$1" -am package >"$jars/build.log" 2>&1 9>&-; then
            cat "$jars/build.log"
            fail "the build failed."
        fi
        # Renaming is atomic, so a running program keeps its jar. A source saved during the build stays newer.
        for jar in "$root/org.wavelets.cli/target/launcher/wavelets.jar" "$root/$1/target/launcher/$2"; do
            if [ -f "$jar" ]; then
                touch -r "$jars/started" "$jar"
                mv -f "$jar" "$jars"
            fi
        done
    ) 9>"$jars/lock" </dev/null >&2
}

# Replaces the shell, so that signals reach Java.
run_java() {
    java=${JAVA_HOME:+$JAVA_HOME/bin/}java
    command -v "$java" >/dev/null || fail "cannot find $java. Install Java 17 or later, or set JAVA_HOME."
    case "${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-}" in
        *-XX:+Use*GC*) collector= ;;
        *) collector=-XX:+UseSerialGC ;;
    esac
    # In the C locale, as under cron, Java 17 garbles file and column names that are not ASCII.
    case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
        C | POSIX) export LC_ALL=C.UTF-8 ;;
    esac
    set -f
    # shellcheck disable=SC2086 # The options are split into words on purpose.
    exec "$java" $collector -XX:MaxRAMPercentage=50 -Djava.awt.headless=true ${JAVA_OPTS:-} "$@"
}
