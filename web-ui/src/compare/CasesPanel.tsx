import { Box, Group } from '@mantine/core';
import { Dim } from '../shared/Dim';
import { Empty } from '../shared/Empty';
import { Loaded } from '../shared/Loaded';
import { Panel } from '../shared/Panel';
import { useUrlState } from '../shared/useUrlState';
import { useViewChoice } from '../shared/useViewChoice';
import { count } from '../shared/words';
import { CaseRow } from './CaseRow';
import { differing, isOneSided, verdictsDiffer } from './cases';
import { useComparison, type ComparedCase, type Comparison, type Pair } from './queries';
import { SideBySide } from './SideBySide';

/** In the address, for no case at all. Without a word, the one that matters most is open. */
const NONE = 'none';

export function CasesPanel({ pair, comparison }: { pair: Pair; comparison: Comparison }) {
  const [params, change] = useUrlState();
  const [view, viewChoice] = useViewChoice('cases', 'Cases shown', {
    differing: 'Those that differ',
    all: 'All cases',
  });
  const [mode, modeChoice] = useViewChoice('telegrams', 'How telegrams are compared', {
    tolerant: 'Tolerant',
    exact: 'Exact',
  });
  const strictness = mode === 'exact' ? 'exact' : 'tolerant';
  // The verdicts show at once, while the traces are still being read.
  const withTelegrams = useComparison(pair, strictness);
  const { cases } = withTelegrams.data ?? comparison;
  const different = differing(cases);
  const open = params.get('case') ?? different.find((each) => !isOneSided(each))?.case;
  const shown =
    view === 'all'
      ? cases
      : [...different, ...cases.filter((each) => each.case === open && !different.includes(each))];
  const choices = (
    <Group gap="xs">
      {viewChoice}
      {modeChoice}
    </Group>
  );
  return (
    <Panel title="Cases" aside={choices} flush>
      <Box px={14} pt="xs">
        <Dim>{summaryOf(cases, withTelegrams.data !== undefined)}</Dim>
      </Box>
      {shown.length > 0 && (
        <SideBySide columns={['Case', 'A', 'B', 'Telegrams']} widths={[34, 26, 26, 14]}>
          {shown.map((each) => (
            <CaseRow
              key={each.case}
              compared={each}
              strictness={strictness}
              several={comparison.left.runs + comparison.right.runs > 2}
              open={each.case === open}
              onToggle={() => change({ case: each.case === open ? NONE : each.case, difference: null })}
            />
          ))}
        </SideBySide>
      )}
      <Loaded query={withTelegrams} what="the comparison of the telegrams">
        {() =>
          shown.length === 0 && (
            <Empty>{cases.length > 0 ? 'No case differs.' : 'Neither side has a result yet.'}</Empty>
          )
        }
      </Loaded>
    </Panel>
  );
}

function summaryOf(cases: ComparedCase[], telegramsKnown: boolean): string {
  const common = cases.filter((each) => !isOneSided(each));
  const inTelegrams = common.filter((each) => !verdictsDiffer(each) && each.telegrams === 'different').length;
  return [
    `${count(common.length, 'case')} on both sides`,
    `${common.filter(verdictsDiffer).length} with different verdicts`,
    telegramsKnown && `${inTelegrams} more with different telegrams`,
    cases.length > common.length && `${cases.length - common.length} on one side only`,
  ]
    .filter(Boolean)
    .join(' · ');
}
