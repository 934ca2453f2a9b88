import { Button, Checkbox, Group } from '@mantine/core';
import type { Catalog, CatalogCase } from '../api/types';
import { clauseOf, searchCases, titleOf } from '../catalog/cases';
import { Dim } from '../shared/Dim';
import { Empty } from '../shared/Empty';
import { FilterSelect } from '../shared/FilterSelect';
import { groupBy } from '../shared/groupBy';
import { Panel } from '../shared/Panel';
import { SearchField } from '../shared/SearchField';
import { useUrlState } from '../shared/useUrlState';
import { Branch } from './Branch';
import classes from './CaseChoice.module.css';
import { type Draft, inBulk, obstacleTo } from './draft';

interface Props {
  catalog: Catalog;
  draft: Draft;
  onChange: (chosen: Set<string>) => void;
}

const views = [
  { value: 'chosen', label: 'Chosen' },
  { value: 'runnable', label: 'Can run' },
  { value: 'not-applicable', label: 'Not applicable' },
  { value: 'not-run', label: 'Not on this rig' },
];

export function CaseChoice({ catalog, draft, onChange }: Props) {
  const [params, change] = useUrlState();
  const text = params.get('q') ?? '';
  const view = params.get('show') ?? '';
  const chosen = new Set(draft.cases.map(({ id }) => id));
  const obstacle = (each: CatalogCase) => obstacleTo(each, draft, catalog);
  const hindered = draft.cases.filter(obstacle);
  const narrowed = text !== '' || view !== '';
  const shown = searchCases(catalog, { text, suite: '', mode: '' }).filter(
    (each) =>
      view === '' ||
      (view === 'chosen' ? chosen.has(each.id) : view === (obstacle(each)?.verdict ?? 'runnable')),
  );

  function choose(cases: CatalogCase[], wanted: boolean) {
    const next = new Set(chosen);
    for (const { id } of cases) {
      if (wanted) next.add(id);
      else next.delete(id);
    }
    onChange(next);
  }

  const aside = (
    <Group gap="xs">
      {hindered.length > 0 && (
        <Button size="compact-xs" variant="default" onClick={() => choose(hindered, false)}>
          Leave out the {hindered.length} that cannot run
        </Button>
      )}
      <Dim>
        {chosen.size} of {catalog.cases.length} chosen
      </Dim>
    </Group>
  );
  const leaf = (each: CatalogCase) => (
    <div key={each.id} className={classes.leaf}>
      <Checkbox
        size="xs"
        classNames={{ label: classes.label }}
        label={
          <>
            <code>{clauseOf(each.id)}</code> {each.title}
          </>
        }
        checked={chosen.has(each.id)}
        onChange={(event) => choose([each], event.currentTarget.checked)}
      />
      <span className={classes.obstacle}>
        {obstacle(each)?.reason ?? (each.onlyByName && 'Destroys settings: chosen only by its own box')}
      </span>
    </div>
  );
  const branch = (cases: CatalogCase[]) => ({
    cases,
    chosen,
    hindered: cases.filter(obstacle).length,
    onChoose: choose,
  });
  return (
    <Panel title="Cases" aside={aside}>
      {/* Enter in the search field would otherwise queue the run. */}
      <Group
        gap="xs"
        mb="xs"
        role="search"
        onKeyDown={(event) =>
          event.key === 'Enter' && event.target instanceof HTMLInputElement && event.preventDefault()
        }
      >
        <SearchField
          label="Search the cases"
          placeholder="Clause, title or purpose"
          flex={1}
          miw={160}
          value={text}
          onChange={(q) => change({ q })}
        />
        <FilterSelect
          label="Cases to show"
          all="All cases"
          options={views}
          value={view}
          onChange={(show) => change({ show })}
        />
        {narrowed && (
          <Button
            size="xs"
            variant="default"
            disabled={inBulk(shown).length === 0}
            onClick={() => onChange(new Set(inBulk(shown).map(({ id }) => id)))}
          >
            Choose only these {inBulk(shown).length}
          </Button>
        )}
      </Group>
      {shown.length === 0 && <Empty>No case matches.</Empty>}
      {groupBy(shown, (each) => each.suite).map(([suite, ofSuite]) => (
        <Branch
          key={`${suite} ${narrowed} ${draft.rig?.id}`}
          title={titleOf(catalog.suites, suite)}
          openAtFirst={narrowed || chosen.size === 0 || ofSuite.some(({ id }) => chosen.has(id))}
          {...branch(ofSuite)}
        >
          {groupBy(ofSuite, (each) => each.chapter).map(([chapter, ofChapter]) => (
            <Branch key={chapter} title={chapter} openAtFirst={narrowed} {...branch(ofChapter)}>
              {ofChapter.map(leaf)}
            </Branch>
          ))}
        </Branch>
      ))}
    </Panel>
  );
}
