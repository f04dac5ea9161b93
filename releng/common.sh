# Shared by ./build and ./muxplan, which set $root to the top of the checkout.

readonly cache=$root/.cache
readonly PINNED_MAVEN=3.9.16

say() {
  echo "${0##*/}: $*" >&2
}

fail() {
  say "$@"
  exit 2
}

# Holds the named lock until the calling shell ends.
lock() {
  mkdir -p "$cache" && exec 9>"$cache/$1.lock" || fail "Cannot write to $cache."
  if command -v flock >/dev/null; then
    flock -n 9 || { say "Waiting for another build in this checkout." && flock 9; }
  else
    perl -e 'open(my $lock, ">&=", 9) or die; flock($lock, 2)'
  fi
}

require_tools() {
  local version
  version=$("${JAVA_HOME:+$JAVA_HOME/bin/}javac" -version 2>&1 | sed -n 's/^javac \([0-9]*\).*/\1/p')
  ((${version:-0} >= 17)) || fail "A JDK 17 or later is needed. Install one, or set JAVA_HOME."
  command -v mvn >/dev/null || fail "Maven is needed: mvn is not on the PATH."
}

# Runs any Maven on a project that does not use Tycho.
plain_maven() {
  local project=$1
  shift
  (cd "$root/$project" && mvn --batch-mode --no-transfer-progress "$@")
}

# Tycho needs Maven 3.9. Where another is installed, that one fetches it.
tycho_maven() {
  local maven=mvn unpacked=$cache/apache-maven-$PINNED_MAVEN
  if ! (cd / && mvn --batch-mode --version) | grep -q 'Apache Maven 3\.9\.\([6-9]\|[1-9][0-9]\)'; then
    if [[ ! -d $unpacked ]]; then
      say "Fetching Maven $PINNED_MAVEN, which Tycho needs."
      rm -rf "$cache/unpacking"
      plain_maven releng/commandline --quiet \
        org.apache.maven.plugins:maven-dependency-plugin:3.8.1:unpack \
        "-Dartifact=org.apache.maven:apache-maven:$PINNED_MAVEN:tar.gz:bin" \
        "-Doutput=$cache/unpacking" "-DoutputDirectory=$cache/unpacking" &&
        mv "$cache/unpacking/${unpacked##*/}" "$unpacked" || return
    fi
    maven=$unpacked/bin/mvn
  fi
  (cd "$root" && "$maven" --batch-mode --no-transfer-progress "$@")
}

# A checksum of the names and contents of the sources under the given paths.
fingerprint() {
  (cd "$root" && find "$@" \( -name target -o -name bin -o -name '.?*' \) -prune -o -type f -exec cksum {} +) |
    LC_ALL=C sort | cksum | tr ' ' -
}

# Prints the folder that holds KIND as built from the given sources. If there is none, calls
# build_KIND to fill it. A folder never changes once it is there, so running programs are safe.
installation() {
  local kind=$1 notice=$2 folder
  shift 2
  folder=$cache/$kind/$(fingerprint "$@")
  [[ -d $folder ]] || (
    lock "$kind"
    [[ ! -d $folder ]] || exit 0
    require_tools
    say "$notice"
    rm -rf "$folder.new" && mkdir -p "$folder.new"
    if ! "build_$kind" "$folder.new" </dev/null >"$cache/$kind.log" 2>&1; then
      rm -rf "$folder.new"
      grep -i -m 12 error "$cache/$kind.log" >&2
      fail "The build failed. Its log is $cache/$kind.log."
    fi
    mv "$folder.new" "$folder"
    find "$cache/$kind" -mindepth 1 -maxdepth 1 -mtime +7 -exec rm -rf {} +
  ) || return
  touch "$folder" 2>/dev/null
  echo "$folder"
}

build_commandline() {
  plain_maven releng/commandline compile "-Doutput=$1" && rm -rf "$1/classes" "$1/antrun" &&
    cp "$root/releng/org.muxplan.distribution/scripts/muxplan" "$1"
}

commandline() {
  local bundle sources=(releng/commandline releng/org.muxplan.distribution/scripts)
  local eclipse_only=$(<"$root/releng/commandline/eclipse-only.txt")
  for bundle in "$root"/bundles/*/; do
    [[ $eclipse_only == *"${bundle#"$root"/bundles/}"* ]] || sources+=("${bundle#"$root"/}")
  done
  installation commandline "Building the command line, once for these sources." "${sources[@]}"
}
