#!/usr/bin/env bash
# Tries the tarball in a bare Debian root, which has no X, GL or fonts: batch mode, a report, and the window under Xvfb.
# Usage, as root: try-in-bare-root.sh TARBALL SUITE FOLDER [MIRROR]    SUITE is such as bookworm or trixie.
# debootstrap makes the root in FOLDER, unless it is there. What the program drew is left in FOLDER/tmp/tried.
set -Eeuo pipefail
shopt -s extglob
tarball=$(realpath "${1:?give the tarball}")
suite=${2:?give a Debian suite}
root=$(realpath -m "${3:?give a folder for the root}")
trap 'echo "The tarball FAILED in $suite at line $LINENO: $BASH_COMMAND" >&2' ERR
"$(dirname "$0")/../install-packages.sh" bare-root
if [[ ! -e $root ]]; then
    debootstrap --variant=minbase "$suite" "$root" "${@:4}" >/dev/null
fi
if [[ $root == / || ! -e $root/etc/debian_version ]] || compgen -G "$root/usr/lib/*/lib@(X11|GL|fontconfig).so*"; then
    echo "$root is no bare Debian root" >&2
    exit 1
fi

unpacked="/opt/thermocline tried, ü"
tried="$root/tmp/tried"
rm -rf "${root:?}$unpacked" "$tried"
mkdir -p "$root$unpacked" "$root/tmp/.X11-unix"
install -d -o 65534 "$tried"
tar -xf "$tarball" -C "$root$unpacked" --strip-components 1
ln -sf "$unpacked/bin/thermocline" "$root/usr/local/bin/thermocline"

# As the user nobody. The mounts end with the command.
inside=(unshare --mount sh -c 'mount -t proc proc "$0/proc" && exec chroot --userspec 65534:65534 "$0" "$@"' "$root"
    env -i -C /tmp/tried HOME=/tmp/tried PATH=/usr/local/bin:/usr/bin:/bin)
quietly() { # fails on anything but the program's own warnings and progress
    "${inside[@]}" "$@" >"$tried/output.txt" 2>"$tried/errors.txt" || { cat "$tried/errors.txt" >&2 && false; }
    if grep -vE '^(warning: |note: |\[)' "$tried/errors.txt" >&2; then false; fi
}

echo "$suite, $("${inside[@]}" getconf GNU_LIBC_VERSION): batch mode"
quietly thermocline run example:classic-apartment
grep -q '9.22 kWh' "$tried/output.txt" # 32 W/K, 12 K above outdoors for a day
quietly thermocline sweep example:classic-family --vary tank.mass_kg=100:400:4 --jobs 2 --out runs.jsonl
grep -q '"runs": 4, "failed": 0' "$tried/output.txt"
printf 'Дата,Мощность (kW)\n2024-01-01 00:00,1\n2024-01-01 01:00,2\n' | iconv -f UTF-8 -t CP1251 >"$tried/load.csv"
quietly thermocline inspect load.csv --kind electric_load
grep -q Мощность "$tried/output.txt"

echo "$suite: a year with a plot and a report"
quietly thermocline run example:family-home --summary-only --out year.json --plot plot.png --report Übersicht.pdf
pdftotext "$tried/Übersicht.pdf" - | grep 'Family home' >/dev/null
pdffonts "$tried/Übersicht.pdf" | grep Inter >/dev/null

echo "$suite: the window"
started=()
trap 'kill "${started[@]}" 2>/dev/null' EXIT
exec 3< <(exec Xvfb -displayfd 1 -screen 0 1366x768x24 -nolisten tcp 2>/dev/null)
started+=($!)
read -r number <&3
export DISPLAY=:$number # the root reaches it through its abstract socket
"${inside[@]}" DISPLAY="$DISPLAY" thermocline example:family-home 2>"$tried/window.txt" &
started+=($!)
timeout 60 xdotool search --sync --onlyvisible --name 'Family home' >/dev/null
sleep 5
import -window root "$tried/window.png"
kill -0 "${started[1]}"
if grep "^.*/lib.*\.so" "/proc/${started[1]}/maps" | grep -vF "$unpacked/" | grep -vE '/(ld-linux|lib(c|m|resolv)\.so)'; then
    echo "Those libraries are not the tarball's" >&2
    exit 1
fi
cat "$tried/window.txt"
echo "The tarball works in $suite; see $tried"
