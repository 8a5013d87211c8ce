#!/bin/bash
# Uses the release archive and a fresh clone as a new user would, outside the checkout.
set -euo pipefail

checkout=$PWD
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
trap 'echo "release: line $LINENO failed" >&2' ERR
chmod 755 "$work"
cd "$work"

is_54() {
  jq -es 'length == 1 and .[0].status == "optimal" and (.[0].objective - 54 | fabs) < 1e-6' >/dev/null
}

# Root may write anywhere, so only another user shows that a read-only folder is enough.
as_stranger() {
  setpriv --reuid=65534 --regid=65534 --clear-groups \
    env -i PATH=/usr/bin:/bin ${JAVA_HOME:+"JAVA_HOME=$JAVA_HOME"} HOME="$work/home" "$@"
}

echo "== The archive: read-only, through links, in odd locales"
mkdir "Büro 1" zipped links home home/scratch locales
tar -xzf "$checkout"/cli/target/rwnt-*.tar.gz -C "Büro 1" --strip-components=1
unzip -q "$checkout"/cli/target/rwnt-*.zip -d zipped
diff -r "Büro 1" zipped/rwnt-*
grep -q picocli "Büro 1/THIRD-PARTY.txt"
[ -s "Büro 1/bin/rwnt.cmd" ]
[ -s "Büro 1/slurm/rwnt-array.sbatch" ]
[ -z "$(find "Büro 1/lib" -name 'gurobi*')" ]
chmod -R a-w "Büro 1"
ln -s "../Büro 1/bin/rwnt" links/first
ln -s "$work/links/first" links/rwnt
cp "Büro 1/examples/paint-shop.rwnt" "home/İş emri ü.RWNT"
chown -R 65534 home
localedef -i de_DE -f UTF-8 locales/de_DE.UTF-8
localedef -i tr_TR -f UTF-8 locales/tr_TR.UTF-8

cd home
as_stranger RWNT_FAST_START=prepare ../links/rwnt
for locale in C de_DE.UTF-8 tr_TR.UTF-8 xx_XX.UTF-8; do
  as_stranger LOCPATH="$work/locales" LANG=$locale \
    ../links/rwnt solve "İş emri ü.RWNT" --json --out "sonuç-$locale.json" --out "$locale.csv" | is_54
  is_54 <"sonuç-$locale.json"
  cmp C.csv "$locale.csv"
done
unzipped=$(echo ../zipped/rwnt-*/bin/rwnt)
as_stranger RWNT_FAST_START=prepare "$unzipped"
as_stranger RWNT_JAVA_OPTS=-Xlog:class+load:file=loaded.log "$unzipped" check "İş emri ü.RWNT"
grep -q 'org\.eclipse\.xtext\..* source: shared objects file' loaded.log
# With no home, the native libraries go to the temporary folder, here a relative one.
as_stranger HOME=/nonexistent RWNT_JAVA_OPTS="-Djava.io.tmpdir=scratch -XX:+UseSerialGC" \
  ../links/rwnt solve "İş emri ü.RWNT" --json | is_54
[ -n "$(ls scratch)" ]
cd ..

# shellcheck disable=SC2016 # expanded by the inner shell
bash -c '. "Büro 1/completion/rwnt.bash"
  COMP_WORDS=(rwnt solve --ti) COMP_CWORD=2 COMP_LINE="rwnt solve --ti"
  _complete_rwnt 2>/dev/null; echo "${COMPREPLY[*]}"' | grep -x -- --time-limit

echo "== A clone: started twice at once, it builds once"
export RWNT_CACHE=$work/cache
git -c safe.directory='*' clone -q "file://$checkout" "my clone"
ln -s "../my clone/rwnt" links/clone
model="my clone/examples/paint-shop.rwnt"
links/clone solve "$model" --json >first.json 2>first.log &
links/clone solve "$model" --json >second.json 2>second.log || { cat second.log; false; }
wait $! || { cat first.log; false; }
is_54 <first.json
is_54 <second.json
[ "$(cat first.log second.log | grep -c Building)" = 1 ]
[ -z "$(git -C "my clone" status --porcelain)" ]

echo "== It rebuilds when a source changes, and only then"
version="my clone/cli/src/main/resources/org/rwnt/cli/internal/version.txt"
touch "$version"
[ "$(links/clone --version 2>&1)" = "$(links/clone --version 2>/dev/null)" ]
echo 9.9.9 >"$version"
[ "$(links/clone --version)" = "rwnt 9.9.9" ]
echo "The archive and the clone work."
