#!/usr/bin/env bash
# Usage: submit.sh STATE-DIR JAR JOB-OPTIONS...
# Submits the job from the newest checkpoint or savepoint under STATE-DIR, since a job that started
# afresh would publish every version again. A job that is there is left alone if its jar, options
# and settings are the same, and otherwise stopped with a savepoint first.
set -euo pipefail
state=$1
jar=$2
shift 2

wanted=$(cksum <"$jar"; printf '%s\n' "$@" "${FLINK_PROPERTIES:-}")
record=$state/submitted

jobs=$(flink list)
if job=$(grep 'Cut trees of' <<<"$jobs"); then
  if [[ -f $record && $(<"$record") == "$wanted" ]]; then
    echo "The job is already submitted."
    exit 0
  fi
  id=$(grep -oE -m1 '[0-9a-f]{32}' <<<"$job")
  echo "The job has changed, so the running one stops."
  # One that keeps failing cannot take a savepoint, and leaves its last checkpoint.
  flink stop --savepointPath "file://$state/savepoints" "$id" || flink cancel "$id"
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
flink run --detached "${restore[@]}" "$jar" "$@"
printf '%s\n' "$wanted" >"$record"
