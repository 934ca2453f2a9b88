import type { Rig } from '../api/types';
import { ConfirmButton } from '../shared/ConfirmButton';
import { Notice } from '../shared/Notice';
import { useClearAttention } from './queries';

export function Attention({ rig }: { rig: Rig }) {
  const clear = useClearAttention(rig.id);
  if (rig.attention === null) return null;
  const button = (
    <ConfirmButton
      label="Clear"
      question={`Has ${rig.name} been seen to?`}
      answer="Give it work again"
      action={clear}
    >
      Runs that wait for this rig start at once. If the device is still in the state that a case left it in,
      their verdicts may be wrong.
    </ConfirmButton>
  );
  return (
    <Notice tone="bad" action={button}>
      <b>{rig.name} needs attention</b> and gets no work until this is cleared. {rig.attention}
    </Notice>
  );
}
