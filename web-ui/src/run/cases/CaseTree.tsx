import { SegmentedControl, Title } from '@mantine/core';
import type { RunCase } from '../../api/types';
import { Empty } from '../../shared/Empty';
import { groupBy } from '../../shared/groupBy';
import { useUrlState } from '../../shared/useUrlState';
import { isProblem } from '../../verdicts/verdicts';
import page from '../RunPage.module.css';
import { type Selection, wantsToFollow } from '../selection';
import { CaseNode } from './CaseNode';
import classes from './CaseTree.module.css';

export function CaseTree({ cases, selection }: { cases: RunCase[]; selection: Selection }) {
  const [params, change] = useUrlState();
  const problems = cases.filter(({ verdict }) => isProblem(verdict));
  const onlyProblems = params.get('show') === 'problems';
  const shown = onlyProblems ? problems : cases;
  const following = wantsToFollow(params);
  return (
    <>
      <div className={page.bar}>
        <Title order={2} fz="md" flex={1}>
          Cases
        </Title>
        <SegmentedControl
          size="xs"
          aria-label="Cases to show"
          data={[
            { value: 'all', label: `All ${cases.length}` },
            { value: 'problems', label: `Problems ${problems.length}` },
          ]}
          value={onlyProblems ? 'problems' : 'all'}
          onChange={(show) => change({ show: show === 'all' ? null : show })}
        />
      </div>
      <nav className={classes.tree} aria-label="Cases">
        {shown.length === 0 && <Empty>No case has failed, had an error or been inconclusive.</Empty>}
        {groupBy(shown, ({ chapter }) => chapter).map(([chapter, ofChapter]) => (
          <div key={chapter}>
            <h3 className={classes.chapter}>{chapter}</h3>
            <ul>
              {ofChapter.map((runCase) => (
                <CaseNode
                  key={runCase.case}
                  runCase={runCase}
                  selection={runCase === selection.runCase ? selection : undefined}
                  following={following}
                />
              ))}
            </ul>
          </div>
        ))}
      </nav>
    </>
  );
}
