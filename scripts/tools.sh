# shellcheck shell=sh
# Finds the programs that the tasks need, or installs them under .tools/ without root.
# Sourced from the repository's root. These are the only pins for programs outside NuGet and npm.

TASK_VERSION=3.51.1
NATS_VERSION=2.11.8
SHELLCHECK_VERSION=0.11.0
ACTIONLINT_VERSION=1.7.12
POSTGRES_VERSION=18

TOOLS="$PWD/.tools"
OS=$(uname -s | tr '[:upper:]' '[:lower:]')
CPU=$(uname -m | sed 's/x86_64/amd64/; s/aarch64/arm64/')

has() { command -v "$1" >/dev/null 2>&1; }

# Each source below leaves the program at .tools/PROGRAM, or fails.
keep() { [ -x "$2" ] && ln -sf "$2" "$TOOLS/$1"; }

from_path() { # PROGRAM
  keep "$1" "$(PATH="$PATH:/usr/sbin" command -v "$1")"
}

from_conda() { # PROGRAM PACKAGE=VERSION
  for conda in micromamba mamba conda; do
    has "$conda" && "$conda" create -y -q -p "$TOOLS/conda/$1" --override-channels -c conda-forge "$2" &&
      keep "$1" "$TOOLS/conda/$1/bin/$1" && return
  done
  return 1
}

from_homebrew() { # PROGRAM FORMULA
  has brew && brew install "$2" && keep "$1" "$(brew --prefix "$2")/bin/$1"
}

from_debian() { # PROGRAM PATH-IN-PACKAGE
  from_debian_named "$1" "$1" "$2"
}

from_debian_named() { # PROGRAM PACKAGE PATH-IN-PACKAGE
  has apt-get || return 1
  work="$TOOLS/debian/$1"
  mkdir -p "$work/lists/partial"
  (
    cd "$work" || exit 1
    # A new machine has no package lists, and only root may update the system's, so keep our own.
    apt-get download "$2" || {
      apt-get -o Dir::State::Lists="$work/lists" -o Dir::Cache="$work" update &&
        apt-get -o Dir::State::Lists="$work/lists" -o Dir::Cache="$work" download "$2"
    } && dpkg -x ./*.deb . && rm -rf ./*.deb ./*.bin lists
  ) && keep "$1" "$work/$3"
}

# Checks a file against its line in a list of SHA-256 sums.
verify() { # FILE LIST
  expected=$(awk -v name="$(basename "$1")" '$2 == name || $2 == "*" name { print $1 }' "$2")
  actual=$({ sha256sum "$1" || shasum -a 256 "$1"; } 2>/dev/null | cut -d ' ' -f 1)
  [ -n "$expected" ] && [ "$expected" = "$actual" ] && return
  echo "$1 does not have the checksum that its release lists." >&2
  return 1
}

# Conda, Homebrew and apt check what they download themselves.
from_release() { # PROGRAM OWNER/REPOSITORY VERSION ARCHIVE CHECKSUMS
  work="$TOOLS/release/$1"
  release="https://github.com/$2/releases/download/v$3"
  mkdir -p "$work" &&
    curl -fsSL --connect-timeout 10 -o "$work/$4" "$release/$4" &&
    curl -fsSL --connect-timeout 10 -o "$work/$5" "$release/$5" &&
    verify "$work/$4" "$work/$5" &&
    tar -xf "$work/$4" -C "$work" && keep "$1" "$(find "$work" -type f -name "$1")"
}

get_task() {
  # The `task` on PATH may be Taskwarrior, or this repository's own script.
  for name in go-task task; do
    found=$(command -v "$name") && ! cmp -s "$found" task && "$found" --help </dev/null 2>&1 | grep -q Taskfile &&
      keep task "$found" && return
  done
  from_conda task "go-task=$TASK_VERSION" || from_homebrew task go-task ||
    from_release task go-task/task "$TASK_VERSION" "task_${OS}_$CPU.tar.gz" task_checksums.txt
}

get_nats_server() {
  from_path nats-server || from_debian nats-server usr/sbin/nats-server || from_homebrew nats-server nats-server ||
    from_release nats-server nats-io/nats-server "$NATS_VERSION" \
      "nats-server-v$NATS_VERSION-$OS-$CPU.tar.gz" SHA256SUMS
}

get_nginx() {
  from_path nginx || from_debian nginx usr/sbin/nginx || from_homebrew nginx nginx
}

# The link must lead to a folder that also has initdb.
get_postgres() {
  from_debian_folder() { for found in /usr/lib/postgresql/*/bin/postgres; do keep postgres "$found" && return; done; }
  from_debian_folder || { has initdb && keep postgres "$(dirname "$(command -v initdb)")/postgres"; } ||
    from_conda postgres "postgresql=$POSTGRES_VERSION" || from_homebrew postgres "postgresql@$POSTGRES_VERSION" ||
    { [ "$(id -u)" = 0 ] && has apt-get && apt-get update && DEBIAN_FRONTEND=noninteractive apt-get install -y postgresql && from_debian_folder; }
}

# It needs libraries of the system's, so only root can take Debian's.
get_pgbouncer() {
  from_path pgbouncer || from_homebrew pgbouncer pgbouncer ||
    { [ "$(id -u)" = 0 ] && has apt-get && apt-get update &&
      DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends pgbouncer && from_path pgbouncer; }
}

get_shellcheck() {
  from_path shellcheck || from_conda shellcheck "shellcheck=$SHELLCHECK_VERSION" || from_homebrew shellcheck shellcheck ||
    from_debian shellcheck usr/bin/shellcheck
}

get_actionlint() {
  from_path actionlint || from_conda actionlint "actionlint=$ACTIONLINT_VERSION" || from_homebrew actionlint actionlint ||
    from_release actionlint rhysd/actionlint "$ACTIONLINT_VERSION" \
      "actionlint_${ACTIONLINT_VERSION}_${OS}_$CPU.tar.gz" "actionlint_${ACTIONLINT_VERSION}_checksums.txt"
}

# The headless shell opens a profile several times faster than the whole browser does.
get_chromium() {
  for browser in chromium-headless-shell chromium chromium-browser google-chrome \
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"; do
    keep chromium "$(command -v "$browser")" && return
  done
  # Chromium needs system libraries, so only root can take Debian's. Anyone else gets Playwright's build.
  [ "$(id -u)" = 0 ] && has apt-get && apt-get update &&
    DEBIAN_FRONTEND=noninteractive apt-get install -y chromium-headless-shell &&
    keep chromium "$(command -v chromium-headless-shell)" && return
  dotnet build Tests && PLAYWRIGHT_BROWSERS_PATH="$TOOLS/playwright" \
    node artifacts/bin/Games.Tests/debug/.playwright/package/cli.js install --no-shell chromium &&
    keep chromium "$(find "$TOOLS/playwright" -type f \( -name chrome -o -name Chromium -o -name '*for Testing' \) | head -n 1)"
}

get_mmdebstrap() {
  from_path mmdebstrap || from_debian mmdebstrap usr/bin/mmdebstrap
}

get_bwrap() {
  from_path bwrap || from_debian_named bwrap bubblewrap usr/bin/bwrap || from_conda bwrap bubblewrap
}

# Debian 13's WebKitGTK withholds streamed chunks as Safari 26 does, and Debian 12's does not. So this unpacks a tree of
# Debian 13, which scripts/webkit runs it in.
get_webkit() {
  tree="$TOOLS/trixie"
  need mmdebstrap && need bwrap && rm -rf "$tree" &&
    "$TOOLS/mmdebstrap" --mode=chrootless --variant=extract --skip=check/chrootless \
      --include=base-files,coreutils,dash,libglib2.0-bin,webkit2gtk-driver,xvfb,fonts-dejavu-core trixie "$tree" &&
    rm -rf "${tree:?}/dev" && mkdir -p "$tree/proc" "$tree/dev" "$tree/sys" "$tree/tmp" &&
    "$TOOLS/bwrap" --bind "$tree" / /usr/bin/glib-compile-schemas /usr/share/glib-2.0/schemas &&
    "$TOOLS/bwrap" --bind "$tree" / /usr/bin/update-mime-database /usr/share/mime &&
    keep webkit "$tree/usr/bin/WebKitWebDriver"
}

need() { # PROGRAM
  [ -x "$TOOLS/$1" ] && return
  mkdir -p "$TOOLS"
  echo "Getting $1..." >&2
  "get_$(echo "$1" | tr - _)" >"$TOOLS/$1.log" 2>&1 && return
  echo "Could not get $1 (see .tools/$1.log): install it with your package manager so that it is on PATH." >&2
  return 1
}
