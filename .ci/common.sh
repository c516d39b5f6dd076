# Sourced by each step: strict mode, the repository as the working folder, and a scratch folder.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."
root=$PWD
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

fail() {
  echo "FAILED: $*" >&2
  exit 1
}

# Runs Maven, showing its output only if it fails.
maven() {
  mvn -B -ntp "$@" >"$scratch/maven.log" 2>&1 || {
    cat "$scratch/maven.log" >&2
    fail "mvn $*"
  }
}

# Copies the working tree, without build output, to a new folder.
copy_sources() {
  mkdir -p "$1"
  git -C "$root" ls-files -z --cached --others --exclude-standard |
    tar -C "$root" --null --ignore-failed-read -T - -cf - | tar -C "$1" -xf -
}

# Prints the folders of the libraries that the BOM lists.
libraries() {
  sed -n 's|^ \{8\}<artifactId>multifit-\(.*\)</artifactId>|\1|p' "$root/bom/pom.xml"
}

# Prints the latest release's commit.
baseline() {
  echo "${API_BASELINE:-$(sed '/^#/d' "$root/.ci/baseline" | tr -d '[:space:]')}"
}

# copy_commit COMMIT FOLDER
copy_commit() {
  git -C "$root" rev-parse --quiet --verify "$1^{commit}" >/dev/null || fail "'$1' is no commit of this clone"
  mkdir "$2"
  git -C "$root" archive "$1" | tar -C "$2" -xf -
}
