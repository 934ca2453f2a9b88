import { useCatalog } from '../catalog/queries';
import { OWN_SUITE } from '../sequences/own';
import { useMay } from '../session/may';
import { FilterSelect } from '../shared/FilterSelect';

export function SuiteFilter({
  all = 'Any suite',
  value,
  onChange,
}: {
  all?: string;
  value: string;
  onChange: (suite: string) => void;
}) {
  const suites = useCatalog().data?.suites ?? [];
  const options = suites.map(({ id, title }) => ({ value: id, label: title }));
  if (useMay().staff) options.push({ value: OWN_SUITE, label: 'The lab’s own sequences' });
  return <FilterSelect label="Suite" all={all} w={130} options={options} value={value} onChange={onChange} />;
}
