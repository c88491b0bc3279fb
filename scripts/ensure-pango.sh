#!/bin/sh
# WeasyPrint needs the system's Pango. Install it where that takes no password; else say how.
python=$1

has_pango() { "$python" -c 'import weasyprint' >/dev/null 2>&1; }
has() { command -v "$1" >/dev/null 2>&1; }

has_pango && exit 0

sudo=sudo
[ "$(id -u)" = 0 ] && sudo=
if has apt-get; then
    install='apt-get update && apt-get install -y libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0'
elif has dnf; then
    install='dnf install -y pango'
elif has apk; then
    install='apk add pango font-dejavu'
elif has pacman; then
    install='pacman -S --noconfirm pango'
elif has zypper; then
    install='zypper install -y libpango-1_0-0'
elif has brew; then
    install='brew install pango' sudo=
else
    echo "PDFs need the Pango library. Install it with your system's package manager." >&2
    exit 1
fi

echo "Installing Pango, which PDFs need." >&2
${sudo:+sudo -n} sh -c "$install" >/dev/null 2>&1
has_pango && exit 0

echo "Pango could not be installed. Run this, and then make again:" >&2
echo "  ${sudo:+sudo }sh -c '$install'" >&2
exit 1
