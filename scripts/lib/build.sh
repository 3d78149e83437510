# shellcheck shell=bash
# What the scripts share. Sourcing it moves to the top of the checkout.

cd "$(dirname "${BASH_SOURCE[0]}")/../.." || exit
# shellcheck source=scripts/lib/packages.sh
source scripts/lib/packages.sh

builds=$(realpath -m "${EOSQR_BUILDS:-build}")

tool_packages=(meson ninja-build gcc libc6-dev pkg-config libpng-dev libjpeg-dev libtiff-dev
    fonts-dejavu-core libnetpbm-dev zlib1g-dev libgraphicsmagick1-dev)
demo_packages=("${tool_packages[@]}" g++ libbenchmark-dev)
full_packages=("${demo_packages[@]}" libvolk2-dev libsleef-dev libcmocka-dev clang libclang-rt-dev
    llvm verilator iverilog yosys ghdl tcl imagemagick)

cross_packages=(gcc-aarch64-linux-gnu libc6-dev-arm64-cross gcc-arm-linux-gnueabi
    libc6-dev-armel-cross)
[[ $(uname -m) == x86_64 ]] || cross_packages=()
chip_packages=(python3 gcc libc6-dev gcc-avr avr-libc simavr libsimavr-dev gcc-arm-none-eabi
    libnewlib-arm-none-eabi gcc-riscv64-unknown-elf picolibc-riscv64-unknown-elf qemu-user)
full_packages+=("${chip_packages[@]}" arduino-builder arduino-core-avr)
full_packages+=("${cross_packages[@]}" qemu-user cmake git)

# quietly COMMAND... shows the command's output only if it fails.
quietly() {
    local output
    output=$("$@" 2>&1) || {
        printf '%s\n' "$output" >&2
        return 1
    }
}

# configure NAME OPTION... sets up the folder $builds/NAME, afresh if the options have changed.
configure() {
    local folder=$builds/$1
    shift
    [[ -f $folder/options.txt && $(<"$folder/options.txt") == "$PWD $*" ]] && return
    rm -rf "$folder"
    quietly meson setup "$folder" "$@"
    echo "$PWD $*" >"$folder/options.txt"
}

# build NAME OPTION...
build() {
    configure "$@"
    quietly ninja --quiet -C "$builds/$1" all meson-test-prereq
}

everything=(--werror -Dauto_features=enabled)

build_everything() {
    CC=gcc CXX=g++ build gcc "${everything[@]}"
}
