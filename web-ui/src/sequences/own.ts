import type { Schemas } from '../api/types';
import { withChanges } from '../shared/useUrlState';

/** The suite of a lab's own cases, and of each run of them. */
export const OWN_SUITE = 'own';

export function isOwnCase(id: string): boolean {
  return id.startsWith(`${OWN_SUITE}/`);
}

/** No rig file can take such a name. */
export function isVirtualDevice({ name }: { name: string }): boolean {
  return name.startsWith('virtual ');
}

export function versionPath({ file, version }: Pick<Schemas['UsedSequence'], 'file' | 'version'>): string {
  return `/sequences/${file}?version=${version}`;
}

/** The form for a run of the file's cases, which are neighbours in the lab's catalog. */
export function formPath({ lab, newest: { cases } }: Schemas['SequenceFileView']): string {
  const range = `${cases[0]?.id}..${cases.at(-1)?.id}`;
  return `/runs/new${withChanges(new URLSearchParams(), { own: lab, cases: range })}`;
}
