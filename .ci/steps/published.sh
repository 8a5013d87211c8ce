#!/bin/bash
# The authors' 3,200 cases, through the command and in 512 MB: all proved, all known optima matched.
set -euo pipefail

cases=../shared/published/cases.csv
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

RWNT_JAVA_OPTS=-Xmx512m ./rwnt batch "$cases" --out "$work/results.jsonl"
./rwnt summary "$work/results.jsonl"

jq -r '[.case, .status, .objective] | map(tostring) | join(",")' "$work/results.jsonl" |
  awk -F, -v tolerance=0.0011 '
    function refuse(why) { print "case " row ": " why; faults++ }
    NR == FNR { lines++; status[$1] = $2; objective[$1] = $3; next }
    { sub(/\r$/, "") }
    FNR == 1 { for (i = 1; i <= NF; i++) column[$i] = i; next }
    {
      row = FNR - 1
      optimum = $column["optimum"]
      upper = $column["published_objective"]
      found = objective[row]
      if (status[row] != "optimal") refuse("is " status[row] ", not optimal")
      else if (optimum == "") {
        if (upper != "" && found - upper > tolerance) refuse(found " is above the known " upper)
      }
      else if (found - optimum > tolerance || optimum - found > tolerance) refuse(found " is not " optimum)
      else matched++
    }
    END {
      print lines " results for " row " cases; " matched " match a known optimum; " faults + 0 " faults"
      exit !(row == 3200 && lines == row && matched == 3086 && faults == 0)
    }' - "$cases"
