#!/bin/bash
# GLPK and CBC read what `rwnt export` writes, and reach the objective of `rwnt solve`.
set -euo pipefail

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# agree WHO FOUND EXPECTED
agree() {
  echo "  $1: ${2:-no optimum}"
  awk -v found="$2" -v expected="$3" \
    'BEGIN { exit !(found != "" && (found - expected) ^ 2 <= (1e-5 + 1e-7 * expected) ^ 2) }'
}

# check MODEL [SOLVE OPTIONS...]
check() {
  local expected format file
  expected=$(./rwnt solve "$@" --json | jq -e 'select(.status == "optimal") | .objective')
  echo "${*#"$work/"}: $expected"
  for format in lp freemps; do
    file=$work/model.${format#free}
    rm -f "$file" "$work"/{glpk,cbc}.txt
    ./rwnt export "$@" --out "$file" >/dev/null
    glpsol "--$format" "$file" -o "$work/glpk.txt" >/dev/null
    grep -q '^Status:.* OPTIMAL' "$work/glpk.txt"
    agree "GLPK, $format" "$(awk '/^Objective:/ { print $4 }' "$work/glpk.txt")" "$expected"
    cbc "$file" solve solution "$work/cbc.txt" >/dev/null
    agree "CBC, $format" "$(awk '/^Optimal/ { print $NF }' "$work/cbc.txt")" "$expected"
  done
}

# Pins, groups, repair costs and jobs that cannot be outsourced.
./rwnt compile examples/print-shop.rwnt --out "$work/print-shop.colgen.json" >/dev/null
check "$work/print-shop.colgen.json"
check "$work/print-shop.colgen.json" --plans 2
check examples/kiln.csv --budget 0 --method milp
check examples/kiln.csv --budget 1.5 --method milp --plans 1
