#!/bin/bash
# Runs the shipped job array on a one-node Slurm of its own, on loopback, and requeues a task
# midway. The merged results must equal a local run's.
set -euo pipefail

work=$(mktemp -d)
daemons=()
finish() {
  [ $? = 0 ] || tail -n 20 "$work"/*.log "$work"/slurm-*.out
  [ -z "${job-}" ] || timeout 10 scancel "$job" 2>/dev/null || true
  [ ${#daemons[@]} = 0 ] || kill "${daemons[@]}" 2>/dev/null || true
  wait
  rm -rf "$work"
}
trap finish EXIT
chmod 755 "$work"
tar -xzf cli/target/rwnt-*.tar.gz -C "$work" --strip-components=1
cd "$work"
export RWNT=$work/bin/rwnt RWNT_FAST_START=off SLURM_CONF=$work/slurm.conf

await() {
  for _ in $(seq 3000); do
    "$@" && return
    sleep 0.1
  done
  echo "slurm: gave up waiting for: $*" >&2
  return 1
}
node_is_idle() { [ "$(sinfo -h -o %T 2>/dev/null)" = idle ]; }
queue_is_empty() { [ -z "$(squeue -h)" ]; }
task_is_pending() { [ "$(squeue -h -r -j "$1" -o %T)" = PENDING ]; }

mkdir state spool
cat >slurm.conf <<CONF
ClusterName=rwnt
SlurmctldHost=$(hostname -s)(127.0.0.1)
SlurmctldPort=16817
SlurmdPort=16818
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
AuthType=auth/munge
AuthInfo=socket=$work/munge.socket
SlurmUser=root
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU_Memory
SchedulerParameters=sched_interval=1,batch_sched_delay=0
SlurmdParameters=config_overrides
StateSaveLocation=$work/state
SlurmdSpoolDir=$work/spool
SlurmctldPidFile=$work/slurmctld.pid
SlurmdPidFile=$work/slurmd.pid
NodeName=node NodeAddr=127.0.0.1 NodeHostname=$(hostname -s) CPUs=2 RealMemory=4096
PartitionName=all Nodes=node Default=YES State=UP
CONF
mungekey --create --keyfile="$work/munge.key"
munged --foreground --force --key-file="$work/munge.key" --socket="$work/munge.socket" \
  --pid-file="$work/munge.pid" --seed-file="$work/munge.seed" >munge.log 2>&1 &
daemons+=($!)
await test -S munge.socket
slurmctld -D >slurmctld.log 2>&1 &
daemons+=($!)
slurmd -D -N node >slurmd.log 2>&1 &
daemons+=($!)
await node_is_idle

"$RWNT" generate --jobs 10,20,25 --release 5,20 --slack 10,30 --count 10 --budgets 1..4 --out sample
"$RWNT" batch sample/cases.csv --threads 1 --out local.jsonl

job=$(sbatch --parsable --array=1-4 slurm/rwnt-array.sbatch sample/cases.csv shards 4)
await test -s shards/shard-1-of-4.jsonl
scontrol requeue "${job}_1"
await task_is_pending "${job}_1"
scontrol update JobId="${job}_1" StartTime=now
await queue_is_empty
grep -h skipping "slurm-${job}_1.out"

"$RWNT" summary shards --out merged.jsonl
[ "$(cat shards/*.jsonl | wc -l)" = 480 ]
comparable() { jq -cs 'sort_by(.case)[] | del(.seconds)' "$1"; }
diff <(comparable local.jsonl) <(comparable merged.jsonl)
echo "The array's 480 results equal the local run's."
