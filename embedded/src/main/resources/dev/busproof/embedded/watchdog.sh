#!/bin/sh
# Usage: watchdog.sh SIGNAL COMMAND...
# Runs COMMAND and sends it SIGNAL once standard input ends, which happens however the parent dies.
signal=$1
shift

# Without setsid (macOS), job control keeps the terminal's Ctrl-C from the command.
command -v setsid >/dev/null || set -m

exec 3<&0
"$@" </dev/null 3<&- &
child=$!
echo "$child" >pid

trap '' HUP INT PIPE QUIT TERM
{
  read -r _ <&3
  kill -s "$signal" "$child"
} >/dev/null 2>&1 &
watcher=$!

wait "$child"
status=$?
kill -s KILL "$watcher" 2>/dev/null
wait "$watcher" 2>/dev/null
exit "$status"
