#!/usr/bin/env bash
# Compiles and runs the examples of docs/java-api.md in Maven projects outside the checkout.
# They resolve rwnt from the repository that the invoker profile has filled.
set -euo pipefail
root=$PWD
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

fail() {
  echo "java-api: $*" >&2
  exit 1
}

# The Nth block of a language on the page.
block() {
  awk -v fence="\`\`\`$1" -v wanted="$2" '
    inside && /^```/ { exit }
    inside { print }
    $0 == fence && ++seen == wanted { inside = 1 }
  ' "$root/docs/java-api.md"
}

# Runs the Nth example, whose class has the given name.
example() {
  local number=$1 class=$2
  mkdir -p "$work/$class/src/main/java" "$work/$class/examples"
  cd "$work/$class"
  cp "$root/examples/paint-shop.rwnt" examples/
  block java "$number" >"src/main/java/$class.java"
  cat >pom.xml <<POM
<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>example</artifactId>
  <version>1</version>
  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>
  <dependencies>$(block xml "$number")</dependencies>
</project>
POM
  mvn -B -q -s "$work/settings.xml" -Dmaven.repo.local="$root/maven-plugin/target/local-repo" \
    org.apache.maven.plugins:maven-compiler-plugin:3.14.1:compile \
    org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath -Dmdep.outputFile=classpath
  java -cp "target/classes:$(cat classpath)" "$class" >out 2>err || fail "$class failed: $(cat err)"
  diff <(block text "$number") out || fail "$class printed something else than the page says"
  if grep -v '^bound ' err; then
    fail "the library printed the lines above"
  fi
}

jars() {
  tr : '\n' <"$work/$1/classpath" | sed 's#.*/##'
}

sed "s#@localRepositoryUrl@#file://$HOME/.m2/repository#" maven-plugin/src/it/settings.xml >"$work/settings.xml"
example 1 PaintShop
example 2 FromModel

language='xtext|eclipse|guice|antlr'
grep -q '^bound ' "$work/PaintShop/err" || fail "the listener was not called"
grep -q 'Accept 2 of 3 jobs' "$work/FromModel/shop.html" || fail "there is no report"
grep -qE "$language" <(jars FromModel) || fail "the search for Xtext's jars finds none where they are"
if grep -E "$language" <(jars PaintShop); then
  fail "rwnt-solver alone brings the jars above"
fi

for module in io solver dsl report; do
  sources=$(jar tf "$root/$module"/target/*-sources.jar)
  pages=$(jar tf "$root/$module"/target/*-javadoc.jar)
  grep -q "^org/rwnt/$module/package-info.java" <<<"$sources" || fail "$module has no sources"
  grep -q "^org/rwnt/$module/package-summary.html" <<<"$pages" || fail "$module has no Javadoc"
  if grep /internal/ <<<"$pages"; then
    fail "the Javadoc of $module shows the internal pages above"
  fi
done
echo "java-api: both examples run as the page says"
