import { Link } from 'react-router';
import { casePath } from '../catalog/cases';
import { useCatalog } from '../catalog/queries';
import { isOwnCase } from '../sequences/own';
import { OwnMark } from '../sequences/OwnMark';

/** A case that the catalog no longer has keeps only its id. */
export function CaseName({ id }: { id: string }) {
  const entry = useCatalog().data?.cases.find((each) => each.id === id);
  if (isOwnCase(id))
    return (
      <div>
        <code>{id}</code> <OwnMark />
      </div>
    );
  if (!entry) return <code>{id}</code>;
  return (
    <div>
      <Link to={casePath(id)}>
        <code>{id}</code>
      </Link>{' '}
      {entry.title}
    </div>
  );
}
