import type { Schemas } from '../../api/types';
import { Dim } from '../../shared/Dim';
import { Link, useSearchParams } from 'react-router';
import { withChanges } from '../../shared/useUrlState';
import { allowances } from '../allowances';
import type { Strictness } from '../queries';

/** Says what the comparison left aside, and offers the other one. */
export function Ignored({
  traces: { left, right, ignored },
  strictness,
}: {
  traces: Schemas['TraceComparison'];
  strictness: Strictness;
}) {
  const [params] = useSearchParams();
  const other = (telegrams: Strictness | null, label: string) => (
    <Link replace to={withChanges(params, { telegrams, difference: null })}>
      {label}
    </Link>
  );
  if (strictness === 'exact') {
    return <Dim>Ignored: only the times. {other(null, 'Ignore what differs between any two runs')}</Dim>;
  }
  return (
    <Dim>
      <details>
        <summary>Ignored: {['times', ...ignored.map((each) => allowances[each].word)].join(', ')}.</summary>
        <ul>
          {ignored.map((each) => (
            <li key={each}>
              <b>{allowances[each].word}:</b> {allowances[each].meaning}
            </li>
          ))}
        </ul>
      </details>
      Left out: {left.leftOut} of {left.telegrams} telegrams in A, {right.leftOut} of {right.telegrams} in B.{' '}
      {other('exact', 'Compare exactly')}
    </Dim>
  );
}
