import { Switch } from '@mantine/core';
import type { RunCase } from '../../api/types';
import { Dim } from '../../shared/Dim';
import { FilterSelect } from '../../shared/FilterSelect';
import { optionsOf } from '../../shared/options';
import { SearchField } from '../../shared/SearchField';
import { useUrlState } from '../../shared/useUrlState';
import type { Trace } from '../live/Trace';
import page from '../RunPage.module.css';
import { MonitorsOnly } from './lines/MonitorsOnly';
import type { TraceFilter } from './traceFilter';

interface Props {
  filter: TraceFilter;
  /** Only a run has them. */
  cases: RunCase[] | undefined;
  trace: Trace;
  amount: string;
  /** Undefined once there is nothing left to follow. */
  following: boolean | undefined;
}

const directions = [
  { value: 'sent', label: 'Sent' },
  { value: 'received', label: 'Received' },
];

export function TraceToolbar({ filter, cases, trace, amount, following }: Props) {
  const [params, change] = useUrlState();
  const timeline = params.get('timeline') !== 'off';
  return (
    <div className={page.bar} role="search">
      <SearchField
        label="Filter the trace"
        placeholder="Text, -text or hex octets"
        flex={1}
        miw={150}
        value={filter.text}
        onChange={(q) => change({ q })}
      />
      {cases && (
        <FilterSelect
          label="Case"
          all="All cases"
          w={120}
          options={cases.map((each) => ({ value: each.case, label: `${each.case} ${each.title}` }))}
          value={filter.caseId}
          onChange={(id) => change({ in: id })}
        />
      )}
      {(cases || trace.ports.size > 1 || filter.port) && (
        <FilterSelect
          label="Port"
          all="All ports"
          w={100}
          options={optionsOf(trace.ports)}
          value={filter.port}
          onChange={(port) => change({ port })}
        />
      )}
      {(cases || trace.hasDirections || filter.direction) && (
        <FilterSelect
          label="Direction"
          all="Both ways"
          options={directions}
          value={filter.direction}
          onChange={(direction) => change({ direction })}
        />
      )}
      <MonitorsOnly trace={trace} checked={filter.monitorsOnly} />
      {trace.hasEmissions && (
        <Switch
          size="xs"
          label="Timeline"
          checked={timeline}
          onChange={() => change({ timeline: timeline ? 'off' : null })}
        />
      )}
      <Dim>
        <output aria-label="Size of the trace" aria-live="off">
          {amount}
        </output>
      </Dim>
      {following !== undefined && (
        <Switch
          size="xs"
          label="Follow"
          checked={following}
          onChange={() => change({ follow: following ? 'off' : 'on' })}
        />
      )}
    </div>
  );
}
