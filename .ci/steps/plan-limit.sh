#!/bin/bash
# Under a plan limit every published case is proved, and none is above the authors' value.
set -euo pipefail

benchmarks/run plan-limit ../shared/published --parallel --plans 1
benchmarks/run plan-limit ../shared/published --parallel --plans 2 --most-jobs 10
