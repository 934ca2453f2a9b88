import { Loaded } from '../shared/Loaded';
import { Notice } from '../shared/Notice';
import { CasesPanel } from './CasesPanel';
import classes from './Compare.module.css';
import { useComparison, type Pair } from './queries';
import { SetupPanel } from './SetupPanel';
import { SideCard } from './SideCard';

export function ComparisonBody({ pair }: { pair: Pair }) {
  return (
    <Loaded query={useComparison(pair)} what="the comparison">
      {(comparison) => {
        const runs = [comparison.left.last, comparison.right.last];
        return (
          <>
            <div className={classes.halves}>
              <SideCard name="A" side={comparison.left} />
              <SideCard name="B" side={comparison.right} />
            </div>
            {runs.some(({ state }) => state === 'queued' || state === 'running') && (
              <Notice tone="open">
                A run is not over. This is what it had judged when the page was loaded.
              </Notice>
            )}
            <SetupPanel comparison={comparison} />
            <CasesPanel pair={pair} comparison={comparison} />
          </>
        );
      }}
    </Loaded>
  );
}
