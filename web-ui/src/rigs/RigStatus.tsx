import { AlertIcon, CheckCircleIcon, CloudOfflineIcon, PulseIcon } from '@primer/octicons-react';
import { Link } from 'react-router';
import type { Rig, RigState } from '../api/types';
import { type Look, Status } from '../shared/Status';

const looks: Record<RigState, Look> = {
  free: { icon: CheckCircleIcon, word: 'Free', tone: 'good' },
  running: { icon: PulseIcon, word: 'Running', tone: 'active' },
  offline: { icon: CloudOfflineIcon, word: 'Offline', tone: 'quiet' },
  'needs-attention': { icon: AlertIcon, word: 'Needs attention', tone: 'bad' },
};

export function RigStatus({ rig }: { rig: Rig }) {
  const status = <Status {...looks[rig.state]} />;
  return rig.run ? (
    <Link to={`/runs/${rig.run}`} title="Open the run">
      {status}
    </Link>
  ) : (
    status
  );
}
