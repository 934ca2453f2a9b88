import { useCatalog } from '../catalog/queries';
import { FilterSelect } from '../shared/FilterSelect';

export function SuiteFilter({ value, onChange }: { value: string; onChange: (suite: string) => void }) {
  const suites = useCatalog().data?.suites ?? [];
  const options = suites.map(({ id, title }) => ({ value: id, label: title }));
  return (
    <FilterSelect label="Suite" all="Any suite" w={130} options={options} value={value} onChange={onChange} />
  );
}
