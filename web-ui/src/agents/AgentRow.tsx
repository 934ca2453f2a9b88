import { Button, Group } from '@mantine/core';
import {
  AlertIcon,
  CheckCircleIcon,
  CircleSlashIcon,
  ClockIcon,
  CloudOfflineIcon,
} from '@primer/octicons-react';
import { Link } from 'react-router';
import { useMay } from '../session/may';
import { Dim } from '../shared/Dim';
import { type Look, Status } from '../shared/Status';
import { Time } from '../shared/Time';
import { RevokeButton } from './RevokeButton';
import type { Agent } from './queries';

const looks: Record<Agent['state'], Look> = {
  waiting: { icon: ClockIcon, word: 'Waiting to enrol', tone: 'open' },
  expired: { icon: ClockIcon, word: 'Code expired', tone: 'quiet' },
  online: { icon: CheckCircleIcon, word: 'Online', tone: 'good' },
  offline: { icon: CloudOfflineIcon, word: 'Offline', tone: 'quiet' },
  revoking: { icon: AlertIcon, word: 'Being revoked', tone: 'bad' },
  revoked: { icon: CircleSlashIcon, word: 'Revoked', tone: 'quiet' },
};

function StateDetail({
  agent: { state, codeExpiresAt, lastSeenAt, revokedAt, softwareVersion },
}: {
  agent: Agent;
}) {
  if (state === 'revoking') return 'Kafka has not confirmed it yet.';
  if (state === 'online') return `Version ${softwareVersion}`;
  const [words, at] = revokedAt
    ? ['Since', revokedAt]
    : codeExpiresAt
      ? ['Code good until', codeExpiresAt]
      : ['Last heard', lastSeenAt];
  return at ? (
    <>
      {words} <Time at={at} />
    </>
  ) : (
    'It has not reported a rig.'
  );
}

export function AgentRow({ agent, onEnrol }: { agent: Agent; onEnrol: () => void }) {
  const may = useMay();
  const { id, enrolledAt, revokedAt } = agent;
  return (
    <tr data-centered>
      <td style={{ whiteSpace: 'nowrap' }}>
        {agent.name}
        <Dim>{agent.lab}</Dim>
      </td>
      <td>
        <Status {...looks[agent.state]} />
        <Dim>
          <StateDetail agent={agent} />
        </Dim>
      </td>
      <td>
        {agent.rigs.map((rig) => (
          <div key={rig.id} style={{ whiteSpace: 'nowrap' }}>
            <Link to={`/rigs/${rig.id}`}>{rig.name}</Link>
          </div>
        ))}
      </td>
      <td>
        {enrolledAt ? <Time at={enrolledAt} /> : 'No'}
        {id === null && <Dim>Started with an admin's token, so it cannot be revoked here.</Dim>}
      </td>
      {may.manage && (
        <td>
          <Group gap="xs" wrap="nowrap">
            {!enrolledAt && !revokedAt && (
              <Button size="xs" variant="default" onClick={onEnrol}>
                {id === null ? 'Enrol' : 'New code'}
              </Button>
            )}
            {id !== null && !revokedAt && (
              <RevokeButton id={id} name={agent.name} enrolled={enrolledAt !== null} />
            )}
          </Group>
        </td>
      )}
    </tr>
  );
}
