#!/usr/bin/env bash
# Usage: submit.sh STATE-DIR JAR JOB-OPTIONS...
# Submits the job unless one is there, from the newest checkpoint or savepoint under STATE-DIR.
# A job that started afresh would publish every version again.
set -euo pipefail
state=$1
jar=$2
shift 2

jobs=$(flink list)
if grep -q 'Cut trees of' <<<"$jobs"; then
  echo "The job is already submitted."
  exit 0
fi

newest=
while IFS= read -r -d '' metadata; do
  if [[ -z $newest || $metadata -nt $newest ]]; then newest=$metadata; fi
done < <(find "$state" -name _metadata -print0)

restore=()
if [[ $newest == */chk-*/_metadata ]]; then
  # Claimed, a checkpoint is deleted once a newer one stands. A savepoint stays its owner's.
  restore=(--fromSavepoint "file://${newest%/*}" --claimMode CLAIM)
elif [[ -n $newest ]]; then
  restore=(--fromSavepoint "file://${newest%/*}")
fi
exec flink run --detached "${restore[@]}" "$jar" "$@"
