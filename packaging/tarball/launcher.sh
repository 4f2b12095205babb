#!/bin/sh
# Starts Thermocline with the libraries and fonts that came with it. It may be called through a link.
private=$(readlink -f -- "$0") || exit 1
private=${private%/*/*}/lib/thermocline
if [ ! -x "$private/thermocline" ]; then
    echo "error: $private/thermocline is missing; leave bin/thermocline in the unpacked folder, and link to it" >&2
    exit 1
fi

# The plugins of another Qt, such as conda's, do not fit this one.
unset QT_PLUGIN_PATH QT_QPA_PLATFORM_PLUGIN_PATH
# X11 where there are both, as under GNOME and WSL. On Wayland, Qt draws no title bar without the system's GL driver.
if [ -n "$DISPLAY" ] && [ -n "$WAYLAND_DISPLAY" ]; then
    export QT_QPA_PLATFORM="${QT_QPA_PLATFORM:-xcb;wayland}"
fi
# A link in the help opens a browser, which host/xdg-open starts without the settings below.
if command -v xdg-open >/dev/null; then
    export THERMOCLINE_HOST_PATH="$PATH" THERMOCLINE_HOST_FONTS="$FONTCONFIG_FILE" PATH="$private/host:$PATH"
fi
export FONTCONFIG_FILE="$private/fonts.conf"

# The newer glibc runs the program, the system's or ours: the system's name services load into no older one.
glibc=$(getconf GNU_LIBC_VERSION 2>/dev/null)
minor=${glibc#glibc 2.}
if [ "${minor%%.*}" -ge @GLIBC_MINOR@ ] 2>/dev/null; then
    exec "$private/thermocline" "$@"
fi
export GCONV_PATH="$private/glibc/gconv"
exec "$private/ld.so" --library-path '$ORIGIN/glibc' --argv0 thermocline "$private/thermocline" "$@"
