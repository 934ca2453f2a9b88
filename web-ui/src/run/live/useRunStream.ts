import { useMemo, useSyncExternalStore } from 'react';
import type { LiveMessage } from '../../api/types';
import { type LiveState, type OpenSocket, RunStream } from './RunStream';

function socketOf(runId: string): OpenSocket {
  return (after, { onMessage, onClose }) => {
    const origin = location.origin.replace(/^http/, 'ws');
    const socket = new WebSocket(`${origin}/api/v1/runs/${runId}/live?after=${after}`);
    const listening = new AbortController();
    const { signal } = listening;
    socket.addEventListener('message', ({ data }) => onMessage(JSON.parse(data) as LiveMessage), { signal });
    socket.addEventListener('close', onClose, { signal });
    return () => {
      listening.abort();
      socket.close();
    };
  };
}

export function useRunStream(runId: string): LiveState {
  const stream = useMemo(() => new RunStream(socketOf(runId)), [runId]);
  return useSyncExternalStore(stream.subscribe, stream.state);
}
