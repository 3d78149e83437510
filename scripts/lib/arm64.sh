# shellcheck shell=bash
# fetch_arm64_cmocka FOLDER unpacks Debian's arm64 cmocka there, and writes FOLDER/cross.ini to
# point meson at it. apt works on private lists, so the system gains no architecture.

fetch_arm64_cmocka() {
    local root=$1 package
    [[ -f $root/cross.ini ]] && return
    local apt=(
        apt-get -qq -o APT::Architecture=arm64 -o APT::Architectures=arm64
        -o Dir::State::Lists="$root/lists" -o Dir::Cache="$root/cache"
        -o Dir::State::status=/dev/null -o APT::Sandbox::User="$(id -un)"
    )
    mkdir -p "$root/lists/partial" "$root/cache/archives/partial"
    quietly "${apt[@]}" update
    (cd "$root" && quietly "${apt[@]}" download libcmocka0 libcmocka-dev)
    for package in "$root"/*.deb; do
        dpkg -x "$package" "$root"
    done
    rm -rf "$root/lists" "$root/cache" "$root"/*.deb

    cat >"$root/cross.ini" <<END
[properties]
sys_root = '$root'
pkg_config_libdir = '$root/usr/lib/aarch64-linux-gnu/pkgconfig'
END
}
