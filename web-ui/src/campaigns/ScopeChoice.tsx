import { Checkbox } from '@mantine/core';
import type { Catalog, CatalogCase } from '../api/types';
import { clauseOf, titleOf } from '../catalog/cases';
import { Branch } from '../new-run/Branch';
import classes from '../new-run/CaseChoice.module.css';
import { groupBy } from '../shared/groupBy';
import { Panel } from '../shared/Panel';

interface Props {
  catalog: Catalog;
  applies: (entry: CatalogCase) => boolean;
  chosen: ReadonlySet<string>;
  onChange: (chosen: Set<string>) => void;
}

/** Unlike a run's, a chapter's box here also takes the cases that run only by name. */
export function ScopeChoice({ catalog, applies, chosen, onChange }: Props) {
  function choose(cases: CatalogCase[], wanted: boolean) {
    const ids = cases.map(({ id }) => id);
    onChange(new Set(wanted ? [...chosen, ...ids] : [...chosen].filter((id) => !ids.includes(id))));
  }
  const branch = (cases: CatalogCase[]) => ({
    cases,
    chosen,
    hindered: 0,
    openAtFirst: false,
    onChoose: (_: CatalogCase[], wanted: boolean) => choose(cases, wanted),
  });
  const leaf = (entry: CatalogCase) => (
    <div key={entry.id} className={classes.leaf}>
      <Checkbox
        size="xs"
        classNames={{ label: classes.label }}
        label={
          <>
            <code>{clauseOf(entry.id)}</code> {entry.title}
          </>
        }
        checked={chosen.has(entry.id)}
        onChange={(event) => choose([entry], event.currentTarget.checked)}
      />
      {!applies(entry) && <span className={classes.obstacle}>Does not apply</span>}
    </div>
  );
  return (
    <Panel title="Scope">
      {groupBy(catalog.cases, ({ suite }) => suite).map(([suite, ofSuite]) => (
        <Branch
          key={suite}
          title={titleOf(catalog.suites, suite)}
          {...branch(ofSuite)}
          openAtFirst={ofSuite.some(applies)}
        >
          {groupBy(ofSuite, ({ chapter }) => chapter).map(([chapter, ofChapter]) => (
            <Branch key={chapter} title={chapter} {...branch(ofChapter)}>
              {ofChapter.map(leaf)}
            </Branch>
          ))}
        </Branch>
      ))}
    </Panel>
  );
}
