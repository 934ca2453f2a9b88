import { FilterSelect } from '../shared/FilterSelect';
import { optionsOf } from '../shared/options';
import { useLabs } from './queries';

/** Shows nothing to somebody who sees only one lab. */
export function LabFilter({ value, onChange }: { value: string; onChange: (lab: string) => void }) {
  const labs = optionsOf(useLabs().data?.map((lab) => lab.id) ?? []);
  if (labs.length < 2 && value === '') return null;
  return <FilterSelect label="Lab" all="Any lab" options={labs} value={value} onChange={onChange} />;
}
