import type { Rig } from '../api/types';
import { useMay } from '../session/may';
import { ConfirmButton } from '../shared/ConfirmButton';
import { Notice } from '../shared/Notice';
import { CheckNow } from './CheckNow';
import { useClearAttention } from './queries';

export function Attention({ rig }: { rig: Rig }) {
  const clear = useClearAttention(rig.id);
  const may = useMay();
  const button = may.operate && (
    <ConfirmButton
      label="Clear"
      question={`Has ${rig.name} been seen to?`}
      answer="Give it work again"
      action={clear}
    >
      Runs that wait for this rig start after a health check. That check cannot tell whether the device is
      still in the state that a case left it in; if it is, their verdicts may be wrong.
    </ConfirmButton>
  );
  const sick = rig.health.problem !== null && rig.state !== 'offline' && rig.state !== 'in-maintenance';
  return (
    <>
      {rig.attention !== null && (
        <Notice tone="bad" action={button}>
          <b>{rig.name} needs attention</b> and gets no work until this is cleared. {rig.attention}
        </Notice>
      )}
      {sick && (
        <Notice tone="bad" action={<CheckNow rig={rig} />}>
          <b>{rig.name} failed its health check</b> and gets no work until it passes one. {rig.health.problem}
        </Notice>
      )}
    </>
  );
}
