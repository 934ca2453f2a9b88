import { AlertIcon, XIcon } from '@primer/octicons-react';
import type { Check, Defect } from '../../api/types';
import { Status } from '../../shared/Status';
import { Comparison } from '../Comparison';
import classes from './Inspector.module.css';

/** What is wrong with a telegram and has no row in its field tree. */
export function Remarks({ defects, checks }: { defects: Defect[]; checks: Check[] }) {
  if (defects.length + checks.length === 0) return null;
  return (
    <ul className={classes.remarks} aria-label="Defects and failed checks">
      {defects.map(({ code, message, offset }) => (
        <li key={`${offset} ${message}`}>
          <Status icon={AlertIcon} word={`Defect at octet ${offset}:`} tone="open" /> {message}{' '}
          <code>{code}</code>
        </li>
      ))}
      {checks.map((check) => (
        <li key={`${check.subject} ${check.field} ${check.expected}`}>
          <Status icon={XIcon} word={check.field ?? check.subject} tone="bad" /> <Comparison check={check} />
        </li>
      ))}
    </ul>
  );
}
