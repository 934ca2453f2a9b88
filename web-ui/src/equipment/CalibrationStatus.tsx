import { AlertIcon, CheckIcon, DashIcon, QuestionIcon } from '@primer/octicons-react';
import type { Schemas } from '../api/types';
import { Dim } from '../shared/Dim';
import { type Look, Status } from '../shared/Status';

type Calibration = Schemas['Calibration'];

const looks: Record<Calibration, Look> = {
  valid: { icon: CheckIcon, word: 'Calibrated', tone: 'good' },
  overdue: { icon: AlertIcon, word: 'Overdue', tone: 'bad' },
  unknown: {
    icon: QuestionIcon,
    word: 'Unknown',
    tone: 'open',
    meaning: 'No calibration is known to be in force.',
  },
  'not-needed': { icon: DashIcon, word: 'Not needed', tone: 'quiet' },
};

interface Props {
  calibration: Calibration;
  calibratedOn: string | null;
  dueOn: string | null;
}

export function CalibrationStatus({ calibration, calibratedOn, dueOn }: Props) {
  return (
    <>
      <Status {...looks[calibration]} />
      {calibratedOn && (
        <Dim>
          {calibratedOn} until {dueOn}
        </Dim>
      )}
    </>
  );
}
