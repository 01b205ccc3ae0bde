#!/usr/bin/env bash
# One shard of an experiment for each task of a Slurm job array. Submit it again to finish what is missing.
#   sbatch --array=1-16 experiments/slurm-array.sh "$PWD/build/qcn" --output results [OPTION...]
#SBATCH --job-name=qcn
#SBATCH --cpus-per-task=1
#SBATCH --time=02:00:00
set -euo pipefail

qcn=${1:?give the path of qcn, then the options of the experiment}
shift
# To run only some tasks of an earlier array, set QCN_SHARDS to that array's size.
shards=${QCN_SHARDS:-$SLURM_ARRAY_TASK_COUNT}
exec "$qcn" experiment run --shard "$SLURM_ARRAY_TASK_ID/$shards" --jobs "${SLURM_CPUS_PER_TASK:-1}" "$@"
