import { Link } from 'react-router';
import type { Run, RunCase } from '../../api/types';
import { casePath } from '../../catalog/cases';
import { versionPath } from '../../sequences/own';

/** Leads to the case as this run had it. The chapter of a lab's own case is its file. */
export function CaseLink({ run, runCase }: { run: Run; runCase: RunCase }) {
  const file = run.sequences.find(({ name }) => name === runCase.chapter);
  return file ? (
    <Link to={versionPath(file)} title="Open the file">
      <code>{runCase.case}</code> in {file.name}, version {file.version}
    </Link>
  ) : (
    <Link to={casePath(runCase.case, run.catalogVersion)} title="Open in the catalog">
      <code>{runCase.case}</code>
    </Link>
  );
}
