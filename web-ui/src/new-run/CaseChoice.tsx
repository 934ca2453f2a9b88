import { Button, Checkbox, Group } from '@mantine/core';
import type { Catalog, CatalogCase } from '../api/types';
import { clauseOf, titleOf } from '../catalog/cases';
import { Dim } from '../shared/Dim';
import { groupBy } from '../shared/groupBy';
import { Panel } from '../shared/Panel';
import { Branch } from './Branch';
import classes from './CaseChoice.module.css';
import { type Draft, obstacleTo } from './draft';

interface Props {
  catalog: Catalog;
  draft: Draft;
  onChange: (chosen: Set<string>) => void;
}

export function CaseChoice({ catalog, draft, onChange }: Props) {
  const chosen = new Set(draft.cases.map(({ id }) => id));
  const hindered = draft.cases.filter((each) => obstacleTo(each, draft, catalog));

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
      <span className={classes.obstacle}>{obstacleTo(each, draft, catalog)}</span>
    </div>
  );
  return (
    <Panel title="Cases" aside={aside}>
      {groupBy(catalog.cases, (each) => each.suite).map(([suite, ofSuite]) => (
        <Branch
          key={suite}
          title={titleOf(catalog.suites, suite)}
          cases={ofSuite}
          chosen={chosen}
          onChoose={choose}
        >
          {groupBy(ofSuite, (each) => each.chapter).map(([chapter, ofChapter]) => (
            <Branch key={chapter} title={chapter} cases={ofChapter} chosen={chosen} onChoose={choose}>
              {ofChapter.map(leaf)}
            </Branch>
          ))}
        </Branch>
      ))}
    </Panel>
  );
}
