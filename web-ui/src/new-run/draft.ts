import type { Catalog, CatalogCase, Rig, Run, RunRequest, Setting } from '../api/types';
import { titleOf } from '../catalog/cases';
import type { UrlChanges } from '../shared/useUrlState';
import { readCases, writeCases } from './caseRanges';

export type SettingKind = 'parameters' | 'declaration';

export interface DraftValue {
  setting: Setting;
  /** Names the value both in the address and in the server's complaints. */
  key: string;
  /** What holds if the run says nothing: the rig file's value, or else the catalog's. */
  usual: string;
  value: string;
}

/** The form's content. It lives in the address, so a half-filled form survives a reload and can be shared. */
export interface Draft {
  rig: Rig | undefined;
  cases: CatalogCase[];
  parameters: DraftValue[];
  declaration: DraftValue[];
  seed: string;
}

/** Stands for an emptied field, since the address drops empty values. */
export const EMPTIED = ' ';

export function caseIds(catalog: Catalog): string[] {
  return catalog.cases.map(({ id }) => id);
}

function usualValue(kind: SettingKind, setting: Setting, rig: Rig | undefined): string {
  return rig?.[kind][setting.id] ?? setting.defaultValue;
}

export function readDraft(params: URLSearchParams, catalog: Catalog, rigs: Rig[]): Draft {
  const onlyRig = rigs.length === 1 ? rigs[0] : undefined;
  const rig = params.has('rig') ? rigs.find(({ id }) => id === params.get('rig')) : onlyRig;
  const chosen = readCases(caseIds(catalog), params.get('cases') ?? '');
  const cases = catalog.cases.filter(({ id }) => chosen.has(id));
  const valueOf = (kind: SettingKind, setting: Setting): DraftValue => {
    const key = `${kind}.${setting.id}`;
    const usual = usualValue(kind, setting, rig);
    return { setting, key, usual, value: (params.get(key) ?? usual).trimStart() };
  };
  const used = new Set(cases.flatMap((each) => each.parameters));
  return {
    rig,
    cases,
    parameters: catalog.parameters
      .filter(({ id }) => used.has(id) || params.has(`parameters.${id}`))
      .map((setting) => valueOf('parameters', setting)),
    declaration: catalog.declaration.map((setting) => valueOf('declaration', setting)),
    seed: params.get('seed') ?? '',
  };
}

function changed(values: DraftValue[]): Record<string, string> {
  const differing = values.filter(({ value, usual }) => value !== usual);
  return Object.fromEntries(differing.map(({ setting, value }) => [setting.id, value.trim()]));
}

export function requestOf(draft: Draft, rig: Rig): RunRequest {
  return {
    rig: `${rig.lab}/${rig.name}`,
    cases: draft.cases.map(({ id }) => id),
    parameters: changed(draft.parameters),
    declaration: changed(draft.declaration),
    seed: draft.seed === '' ? null : Number(draft.seed),
  };
}

/** Why the case will not be put to the test in this run, if the draft already shows that. */
export function obstacleTo(
  planned: CatalogCase,
  { rig, declaration }: Draft,
  catalog: Catalog,
): string | undefined {
  const denied = declaration.find(
    ({ setting, value }) => planned.appliesIf.includes(setting.id) && value !== 'true',
  );
  if (denied) return `Not applicable: “${denied.setting.title}” is not declared`;
  if (!rig) return undefined;
  const lacking = planned.equipment.filter((id) => !rig.equipment.includes(id));
  if (lacking.length > 0)
    return `This rig lacks: ${lacking.map((id) => titleOf(catalog.equipment, id)).join('; ')}`;
  return planned.needsIsolatedRig && !rig.isolated ? 'Needs an isolated rig' : undefined;
}

/** The form's address for repeating these cases of a run with the values that were in force. */
export function repeatOf(run: Run, cases: string[], catalog: Catalog, rigs: Rig[]): UrlChanges {
  const rig = rigs.find(({ id }) => id === run.rigSnapshot.id);
  const changes: UrlChanges = {
    rig: run.rigSnapshot.id,
    cases: writeCases(caseIds(catalog), new Set(cases)),
  };
  for (const kind of ['parameters', 'declaration'] as const) {
    for (const setting of catalog[kind]) {
      const value = run[kind][setting.id];
      if (value !== undefined && value !== usualValue(kind, setting, rig)) {
        changes[`${kind}.${setting.id}`] = value || EMPTIED;
      }
    }
  }
  return changes;
}
