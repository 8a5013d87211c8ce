#!/usr/bin/env bash
# Large tables and formulations load, and oversized ones are refused, in 256 MB of heap.
set -euo pipefail
benchmarks/run tables
