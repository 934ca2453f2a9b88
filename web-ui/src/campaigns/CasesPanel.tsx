import { Group, Stack } from '@mantine/core';
import { Dim } from '../shared/Dim';
import { Empty } from '../shared/Empty';
import { FilterSelect } from '../shared/FilterSelect';
import { groupBy } from '../shared/groupBy';
import { Panel } from '../shared/Panel';
import { SearchField } from '../shared/SearchField';
import { useUrlState } from '../shared/useUrlState';
import classes from './Campaign.module.css';
import { CaseRow } from './CaseRow';
import { isShown } from './cases';
import { DecideButton, type Seen } from './DecideButton';
import { standingLooks } from './looks';
import { Progress } from './Progress';
import type { Campaign } from './queries';
import { useRights } from './useRights';

const views = [
  ...Object.entries(standingLooks).map(([value, { word }]) => ({ value, label: word })),
  { value: 'ever-failed', label: 'With any fail' },
  { value: 'flagged', label: 'Flagged' },
  { value: 'decided', label: 'With a decision' },
];

export function CasesPanel({ campaign, seen }: { campaign: Campaign; seen: Seen }) {
  const [params, change] = useUrlState();
  const [show = '', q = '', opened = ''] = ['show', 'q', 'case'].map((key) => params.get(key) ?? '');
  const { counts, dossier } = campaign;
  const shown = dossier.cases.filter((entry) => isShown(entry, show, q));
  const open = shown.filter(({ standing }) => standing === 'open').map(({ id }) => id);
  const { review } = useRights(campaign);
  const applying = (
    <Dim>
      {dossier.cases.length - counts.notApplicable} of {dossier.cases.length} apply
    </Dim>
  );
  return (
    <Panel title="Cases" aside={applying} flush>
      <Stack gap="sm" px={14} py="sm">
        <Progress counts={counts} width="100%" />
        <Group gap="xs" role="search">
          <SearchField
            label="Search the cases"
            placeholder="Clause or title"
            flex={1}
            miw={160}
            value={q}
            onChange={(value) => change({ q: value })}
          />
          <FilterSelect
            label="Cases to show"
            all="All that apply"
            options={views}
            value={show}
            onChange={(value) => change({ show: value })}
          />
          {review && open.length > 1 && (
            <DecideButton
              label={`Waive these ${open.length} open cases`}
              campaign={campaign.id}
              cases={open}
              rulings={['waive']}
              seen={seen}
            />
          )}
        </Group>
      </Stack>
      {shown.length === 0 && <Empty>No case matches.</Empty>}
      {groupBy(shown, ({ id, chapter }) => `${id.split('/', 1)[0]} · ${chapter}`).map(([chapter, cases]) => (
        <div key={chapter}>
          <h3 className={classes.chapter}>{chapter}</h3>
          {cases.map((entry) => (
            <CaseRow
              key={entry.id}
              campaign={campaign}
              entry={entry}
              seen={seen}
              open={entry.id === opened}
              onToggle={() => change({ case: entry.id === opened ? null : entry.id })}
            />
          ))}
        </div>
      ))}
    </Panel>
  );
}
