import {
  AlertIcon,
  CalendarIcon,
  CheckCircleIcon,
  CloudOfflineIcon,
  PulseIcon,
  ToolsIcon,
} from '@primer/octicons-react';
import { Link } from 'react-router';
import type { Rig, RigState } from '../api/types';
import { type Look, Status } from '../shared/Status';

const looks: Record<RigState, Look> = {
  free: { icon: CheckCircleIcon, word: 'Free', tone: 'good' },
  booked: { icon: CalendarIcon, word: 'Booked', tone: 'active' },
  running: { icon: PulseIcon, word: 'Running', tone: 'active' },
  offline: { icon: CloudOfflineIcon, word: 'Offline', tone: 'quiet' },
  'in-maintenance': { icon: ToolsIcon, word: 'In maintenance', tone: 'open' },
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
