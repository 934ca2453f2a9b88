#!/bin/sh
# 'start' makes the lab 'first' and runs an agent with a virtual rig in it. 'check' succeeds while that rig is online.
set -eu

api() {
  route=$1
  shift
  # Through standard input, since every user can read a command line.
  printf 'Authorization: Bearer %s\n' "$BUSPROOF_TOKEN" | curl -fsS -H @- "$BUSPROOF_URL/api/v1$route" "$@"
}

if [ "$1" = check ]; then
  api /rigs | tr '{' '\n' | grep '"name":"first-router"' | grep -qv '"state":"offline"'
  exit
fi

api /labs | grep -q '"id":"first"' ||
  api /labs -H 'Content-Type: application/json' -d '{"id": "first", "name": "First lab"}' >/dev/null
printf 'name: first-router\nvirtual: {device: ip-router}\n' >"$STATE/first-router.yaml"
exec busproof agent --lab first --name first --state "$STATE/state" --rig "$STATE/first-router.yaml"
