#!/bin/sh
# Solves a case list as a Slurm job array, one shard for each task:
#
#   sbatch --array=1-100 rwnt-array.sbatch CASES.csv FOLDER 100 [batch options]
#   rwnt summary FOLDER --out all.jsonl
#
# The third argument is the number of shards. It is not taken from the array, so that
# "--array=7,42" runs those two shards again. A task that is requeued or submitted again
# goes on where it stopped. Set RWNT to the command if it is not on the PATH.
#
#SBATCH --job-name=rwnt
#SBATCH --ntasks=1
#SBATCH --cpus-per-task=1
#SBATCH --mem-per-cpu=2G
#SBATCH --requeue
#SBATCH --open-mode=append
set -eu

usage() {
  echo "usage: sbatch --array=1-N rwnt-array.sbatch CASES.csv FOLDER N [batch options]" >&2
  exit 2
}
[ $# -ge 3 ] || usage
cases=$1
folder=$2
shards=$3
shift 3
case $shards in '' | *[!0-9]*) usage ;; esac
shard=${SLURM_ARRAY_TASK_ID:-}
[ -n "$shard" ] || usage

# Without cgroups the JVM would size itself for the whole node, not for this task's share.
cores=${SLURM_CPUS_PER_TASK:-1}
megabytes=${SLURM_MEM_PER_NODE:-$((${SLURM_MEM_PER_CPU:-0} * cores))}
share=-XX:ActiveProcessorCount=$cores
[ "$megabytes" -eq 0 ] || share="$share -XX:MaxRAM=${megabytes}m"
export RWNT_JAVA_OPTS="$share ${RWNT_JAVA_OPTS:-}"
export RWNT_FAST_START=off

# After a requeue, the task's earlier run may hold the file for a moment longer.
exec "${RWNT:-rwnt}" batch "$cases" --shard "$shard/$shards" \
  --out "$folder/shard-$shard-of-$shards.jsonl" --lock-wait 300 "$@"
