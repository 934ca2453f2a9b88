import { useSearchParams } from 'react-router';
import { Dim } from '../../shared/Dim';
import { Empty } from '../../shared/Empty';
import { groupBy } from '../../shared/groupBy';
import { Loaded } from '../../shared/Loaded';
import { Notice } from '../../shared/Notice';
import { Page } from '../../shared/Page';
import { formatInstant } from '../../shared/timeFormat';
import { count } from '../../shared/words';
import { useCatalogComparison, useCatalogVersions } from '../queries';
import { SideChoice } from '../SideChoice';
import { ChangesPanel } from './ChangesPanel';

export function CompareCatalogsPage() {
  const [params] = useSearchParams();
  return (
    <Page title="Compare catalog versions">
      <Loaded query={useCatalogVersions()} what="the versions">
        {(versions) => {
          const right = params.get('right') ?? versions.find(({ current }) => current)?.version;
          const left = params.get('left') ?? versions.find(({ version }) => version !== right)?.version;
          if (!left || !right) {
            return (
              <Empty>
                This installation has known only one version. An upgrade that changes a case adds another.
              </Empty>
            );
          }
          const options = versions.map(({ version, storedAt, cases, current }) => ({
            value: version,
            label: `${version.slice(0, 12)}${current ? ' (current)' : ''}, ${count(cases, 'case')}, since ${formatInstant(storedAt)}`,
          }));
          return (
            <>
              <SideChoice left={left} right={right} options={options} />
              <Changes left={left} right={right} />
            </>
          );
        }}
      </Loaded>
    </Page>
  );
}

function Changes({ left, right }: { left: string; right: string }) {
  return (
    <Loaded query={useCatalogComparison({ left, right })} what="the changes">
      {({ onlyCode, changes }) => {
        if (onlyCode) {
          return (
            <Notice tone="open">
              These versions describe the same cases, parameters and errata, and differ only in the cases’
              code. That may be a check that gives another verdict, or just a comment. The code is not stored,
              so this page cannot tell which, nor in which case.
            </Notice>
          );
        }
        if (changes.length === 0) return <Empty>Both sides are the same version.</Empty>;
        return (
          <>
            <Dim>
              What changed from A to B. The cases’ code is not stored, so a case that is not listed may still
              judge differently.
            </Dim>
            {groupBy(changes, ({ part }) => part).map(([part, ofPart]) => (
              <ChangesPanel key={part} part={part} changes={ofPart} left={left} right={right} />
            ))}
          </>
        );
      }}
    </Loaded>
  );
}
