#!/usr/bin/env bash
# Makes an installed tree self-contained: it gets this system's Qt, plugins, libraries and fonts, with their licences.
# Usage: bundle.sh PREFIX LIBDIR    CPack runs it on the tarball's files.
set -euo pipefail
export LC_ALL=C
unset LD_LIBRARY_PATH LD_PRELOAD
here="$(cd "$(dirname "$0")" && pwd)"
prefix=$1
library=$(realpath "$prefix/$2/libthermocline-core.so")
private="$prefix/lib/thermocline"
licences="$prefix/share/doc/thermocline/licences"

# What is loaded by name, so that ldd does not see it.
plugins=(platforms/libq{xcb,offscreen,wayland-generic}.so wayland-shell-integration/libxdg-shell.so
    platforminputcontexts/lib{compose,ibus}platforminputcontextplugin.so
    iconengines/libqsvgicon.so imageformats/libqsvg.so tls/libqopensslbackend.so)
fonts=(/usr/share/fonts/*/inter/Inter-{Regular,Italic,Medium,SemiBold,Bold,BoldItalic}.?tf
    /usr/share/fonts/truetype/dejavu/DejaVuSans{,-Bold,Mono,Mono-Bold}.ttf)
# The code pages of core/text/code_pages.cpp, as glibc names its converters.
converters=(CP1251 CP1253 KOI8-R IBM866 ISO8859-5 ISO8859-7 CP932 SJIS EUC-JP GB18030 BIG5 EUC-KR UHC libJIS libKSC)
# The parts of glibc. Those that are empty now are still asked for by an older system's name services.
glibc=(lib{c,m}.so.6 lib{dl,resolv}.so.2 libpthread.so.0 lib{rt,util}.so.1)
# Headers that are compiled in.
headers=(/usr/include/{boost/version.hpp,eigen3/Eigen/Core,nlohmann/json.hpp,CLI/App.hpp,utf8cpp/utf8/unchecked.h})

sources=("${headers[@]}")
bring() { # FOLDER FILE...
    install -D -m 644 -t "$private/$1" "${@:2}"
    sources+=("${@:2}")
}

install -D "$prefix/bin/thermocline" "$private/thermocline"
qt_core=$(ldd "$private/thermocline" | awk '$1 ~ /^libQt6Core/ { print $3 }')
system=$(dirname "$(realpath "$qt_core")")
for plugin in "${plugins[@]}"; do
    bring "plugins/${plugin%/*}" "$system/qt6/plugins/$plugin"
done
bring fonts "${fonts[@]}"

needed=$(ldd "$private/thermocline" "$library" "${plugins[@]/#/$system/qt6/plugins/}" "$system/libssl.so.3")
if grep 'not found' <<<"$needed" >&2; then
    exit 1
fi
mapfile -t libraries < <(awk -v glibc=" ${glibc[*]} " '$2 == "=>" && !index(glibc, " " $1 " ") { print $3 }' \
    <<<"$needed" | sort -u)
bring lib "${libraries[@]}" "$system/libssl.so.3"

bring glibc "${glibc[@]/#/$system/}"
converters=("${converters[@]/%/.so}")
bring glibc/gconv "${converters[@]/#/$system/gconv/}"
cat "$system"/gconv/gconv-modules{,.d/*.conf} | grep -E '^(alias|module)' >"$private/glibc/gconv/gconv-modules"
# Beside the program, since Qt looks for qt.conf beside whichever of the two was started.
install "$(patchelf --print-interpreter "$private/thermocline")" "$private/ld.so"

# An RPATH, unlike a RUNPATH, also serves what the libraries load, and goes before the LD_LIBRARY_PATH of a cluster.
# But it does not serve a library that has a RUNPATH of its own.
for file in "$private"/lib/* "$private"/plugins/*/*; do
    [[ -z $(patchelf --print-rpath "$file") ]] || patchelf --remove-rpath "$file"
done
patchelf --force-rpath --set-rpath '$ORIGIN/lib' "$private/thermocline"
patchelf --force-rpath --set-rpath "\$ORIGIN/$(realpath --relative-to "${library%/*}" "$private/lib")" "$library"

printf '[Paths]\nPrefix = .\nPlugins = plugins\n' >"$private/qt.conf"
install -m 644 "$here/fonts.conf" "$private"
install -D -t "$private/host" "$here/xdg-open"
version=$(getconf GNU_LIBC_VERSION)
sed "s/@GLIBC_MINOR@/${version#glibc 2.}/" "$here/launcher.sh" >"$prefix/bin/thermocline"

# Debian 12 lists some of the files in /usr/lib under /lib.
mapfile -t sources < <(realpath "${sources[@]}")
owners=$(dpkg-query --search "${sources[@]}" "${sources[@]#/usr}" 2>/dev/null | grep -v '^diversion' || true)
for file in "${sources[@]}"; do
    grep -qF -e ": $file" -e ": ${file#/usr}" <<<"$owners" ||
        { echo "No package owns $file, so its licence is not known" >&2 && exit 1; }
done
mapfile -t packages < <(sed 's/: .*//' <<<"$owners" | sort -u)
install -D -m 644 -t "$licences/common-licenses" /usr/share/common-licenses/*
install -m 644 "$here/../debian/copyright" "$licences/thermocline.txt"
{
    cat "$here/licences.txt"
    for package in "${packages[@]}"; do
        install -m 644 "/usr/share/doc/${package%:*}/copyright" "$licences/${package%:*}.txt"
    done
    dpkg-query --show --showformat='${Package}.txt\t${source:Package}=${source:Version}\n' "${packages[@]}" | expand -t 36
} >"$licences/README.txt"
chmod -R u=rwX,go=rX "$private" "$licences"
