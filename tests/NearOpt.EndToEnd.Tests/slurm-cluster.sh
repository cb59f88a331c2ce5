#!/bin/bash
# Runs a one-node Slurm with all its state in the folder $1, until it is killed. Start it as root under "unshare -n",
# so that it has a network of its own; clients join that with "nsenter -n" and set SLURM_CONF to $1/slurm.conf.
set -e
state=$1
ip link set lo up
# Slurm resolves 127.0.0.1 only if the host has another address.
ip addr add 127.0.0.2/8 dev lo
mkdir -p "$state/spool" "$state/saved"
head -c 1024 /dev/urandom > "$state/munge.key"
chmod 600 "$state/munge.key"
cat > "$state/slurm.conf" <<CONF
ClusterName=test
SlurmctldHost=$(hostname -s)(127.0.0.1)
SlurmUser=root
AuthInfo=socket=$state/munge.socket
StateSaveLocation=$state/saved
SlurmdSpoolDir=$state/spool
SlurmctldPidFile=$state/slurmctld.pid
SlurmdPidFile=$state/slurmd.pid
SlurmctldLogFile=$state/slurmctld.log
SlurmdLogFile=$state/slurmd.log
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
MailProg=/bin/true
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=sched_interval=1,batch_sched_delay=0
SlurmdParameters=config_overrides
ReturnToService=2
NodeName=node NodeHostname=$(hostname -s) NodeAddr=127.0.0.1 CPUs=2 RealMemory=4000
PartitionName=short Nodes=node Default=YES MaxTime=INFINITE State=UP
CONF
export SLURM_CONF=$state/slurm.conf PATH=$PATH:/usr/sbin
munged --foreground --force --key-file="$state/munge.key" --socket="$state/munge.socket" \
  --pid-file="$state/munged.pid" --seed-file="$state/munge.seed" &> "$state/munged.log" &
until [ -S "$state/munge.socket" ]; do sleep 0.1; done
slurmctld -D &> /dev/null &
slurmd -D -N node &> /dev/null &
wait
