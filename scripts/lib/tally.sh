# shellcheck shell=bash disable=SC2154 # build.sh sets $builds
# Counts results over several builds, so that one failure does not hide the rest.

passed=0 skipped=0 failures=()

# run_tests NAME OPTION... runs meson's tests in the folder $builds/NAME.
run_tests() {
    local name=$1 log=$builds/$1/meson-logs/results.txt
    shift
    echo "== $name"
    PYTHONUNBUFFERED=1 meson test -C "$builds/$name" --no-rebuild --print-errorlogs "$@" |
        tee "$log" |
        grep --line-buffered -Ev \
            '^(Ok|Expected Fail|Fail|Unexpected Pass|Skipped|Timeout):|^Full log|^$' ||
        failures+=("$name")
    passed=$((passed + $(awk '/^Ok:/ { n = $2 } END { print n + 0 }' "$log")))
    skipped=$((skipped + $(awk '/^Skipped:/ { n = $2 } END { print n + 0 }' "$log")))
}

# run_step NAME COMMAND... counts a command as one test.
run_step() {
    echo "== $1"
    if "${@:2}"; then passed=$((passed + 1)); else failures+=("$1"); fi
}

skip_step() {
    echo "== $1: skipped, $2"
    skipped=$((skipped + 1))
}

report() {
    echo "$passed passed, ${#failures[@]} failed, $skipped skipped, in $SECONDS s"
    ((${#failures[@]} == 0)) || {
        echo "Failures in: ${failures[*]}"
        return 1
    }
}
