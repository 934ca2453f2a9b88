import type { Catalog, CatalogCase, Rig, Run, RunRequest, Setting } from '../api/types';
import { takesSheet, titleOf } from '../catalog/cases';
import { isYes } from '../catalog/settings';
import type { Device } from '../devices/queries';
import type { UrlChanges } from '../shared/useUrlState';
import { readCases, writeCases } from './caseRanges';

export type SettingKind = 'parameters' | 'declaration';

export interface DraftValue {
  setting: Setting;
  /** Names the value both in the address and in the server's complaints. */
  key: string;
  /** What holds if the run says nothing: the device's value, the rig file's, or else the catalog's. */
  usual: string;
  value: string;
}

/** The form's content. It lives in the address, so a half-filled form survives a reload and can be shared. */
export interface Draft {
  /** With `anyRig`, the one that holds the device for now. */
  rig: Rig | undefined;
  device: Device | undefined;
  /** The run names only its device, and follows it to whichever rig holds it. */
  anyRig: boolean;
  cases: CatalogCase[];
  parameters: DraftValue[];
  declaration: DraftValue[];
  seed: string;
  promptTimeout: string;
}

/** Stands for an emptied field, since the address drops empty values. */
export const EMPTIED = ' ';

/** The cases that "all", a chapter or a range stand for. One that destroys settings has to be named. */
export function inBulk(cases: CatalogCase[]): CatalogCase[] {
  return cases.filter(({ onlyByName }) => !onlyByName);
}

/** The cases that a range stands for. Those that take readings or answers have to be named. */
function inRanges(catalog: Catalog): CatalogCase[] {
  return inBulk(catalog.cases).filter((each) => !takesSheet(each));
}

export function writeChoice(catalog: Catalog, chosen: ReadonlySet<string>): string {
  const bulk = inRanges(catalog).map(({ id }) => id);
  const named = catalog.cases.filter(({ id }) => !bulk.includes(id) && chosen.has(id)).map(({ id }) => id);
  return [writeCases(bulk, chosen), ...named].join(',');
}

function readChoice(catalog: Catalog, text: string): CatalogCase[] {
  const bulk = readCases(
    inRanges(catalog).map(({ id }) => id),
    text,
  );
  return catalog.cases.filter(({ id }) => bulk.has(id) || text.split(',').includes(id));
}

/** The cases of a run that names none. The first item that a case depends on names its kind of device. */
function forDeclaredKind(catalog: Catalog, declaration: DraftValue[]): CatalogCase[] {
  return inRanges(catalog).filter(({ appliesIf: [kind] }) =>
    declaration.every(({ setting, value }) => setting.id !== kind || isYes(value)),
  );
}

function usualValue(
  kind: SettingKind,
  setting: Setting,
  rig: Rig | undefined,
  device: Device | undefined,
): string {
  return device?.declared[kind][setting.id] ?? rig?.[kind][setting.id] ?? setting.defaultValue;
}

export function deviceOn(rig: Rig | undefined, devices: Device[]): Device | undefined {
  return rig && devices.find((device) => device.rig?.id === rig.id);
}

function readTarget(params: URLSearchParams, rigs: Rig[], devices: Device[]) {
  if (params.has('device')) {
    const device = devices.find(({ id }) => id === params.get('device'));
    return { rig: rigs.find(({ id }) => id === device?.rig?.id), device, anyRig: true };
  }
  const onlyRig = rigs.length === 1 ? rigs[0] : undefined;
  const rig = params.has('rig') ? rigs.find(({ id }) => id === params.get('rig')) : onlyRig;
  return { rig, device: deviceOn(rig, devices), anyRig: false };
}

export function readDraft(params: URLSearchParams, catalog: Catalog, rigs: Rig[], devices: Device[]): Draft {
  const target = readTarget(params, rigs, devices);
  const valueOf = (kind: SettingKind, setting: Setting): DraftValue => {
    const key = `${kind}.${setting.id}`;
    const usual = usualValue(kind, setting, target.rig, target.device);
    return { setting, key, usual, value: (params.get(key) ?? usual).trimStart() };
  };
  const declaration = catalog.declaration.map((setting) => valueOf('declaration', setting));
  const choice = params.get('cases');
  const cases = choice ? readChoice(catalog, choice) : forDeclaredKind(catalog, declaration);
  const used = new Set(cases.flatMap((each) => each.parameters));
  return {
    ...target,
    cases,
    parameters: catalog.parameters
      .filter(({ id }) => used.has(id) || params.has(`parameters.${id}`))
      .map((setting) => valueOf('parameters', setting)),
    declaration,
    seed: params.get('seed') ?? '',
    promptTimeout: params.get('promptTimeout') ?? '',
  };
}

/** The items that name a kind of device, and those that the chosen cases depend on. */
export function itemsThatMatter({ cases }: Draft, catalog: Catalog): Set<string> {
  return new Set([
    ...catalog.cases.flatMap(({ appliesIf }) => appliesIf.slice(0, 1)),
    ...cases.flatMap(({ dependsOn }) => dependsOn),
  ]);
}

function changed(values: DraftValue[]): Record<string, string> {
  const differing = values.filter(({ value, usual }) => value !== usual);
  return Object.fromEntries(differing.map(({ setting, value }) => [setting.id, value.trim()]));
}

/** Nothing while the draft lacks a target or cases: to the server, no cases would mean its own choice. */
export function requestOf(draft: Draft): RunRequest | undefined {
  const { rig, device, anyRig } = draft;
  if (!(anyRig ? device : rig) || draft.cases.length === 0) return undefined;
  return {
    rig: rig && !anyRig ? `${rig.lab}/${rig.name}` : null,
    device: device?.id,
    cases: draft.cases.map(({ id }) => id),
    parameters: changed(draft.parameters),
    declaration: changed(draft.declaration),
    seed: draft.seed === '' ? null : Number(draft.seed),
    promptTimeoutSeconds: draft.promptTimeout === '' ? undefined : Number(draft.promptTimeout),
  };
}

interface Obstacle {
  verdict: 'not-applicable' | 'not-run';
  reason: string;
}

/** Why the case will not be put to the test in this run, if the draft already shows that. */
export function obstacleTo(
  planned: CatalogCase,
  { rig, declaration }: Draft,
  catalog: Catalog,
): Obstacle | undefined {
  const denied = declaration.find(
    ({ setting, value }) => planned.appliesIf.includes(setting.id) && !isYes(value),
  );
  if (denied)
    return { verdict: 'not-applicable', reason: `Not applicable: “${denied.setting.title}” is not declared` };
  if (planned.sheetOnly) return { verdict: 'not-run', reason: 'Done on a sheet, without a rig' };
  if (!rig) return undefined;
  const lacking = planned.equipment.filter((id) => !rig.equipment.includes(id));
  if (lacking.length > 0) {
    const titles = lacking.map((id) => titleOf(catalog.equipment, id));
    return { verdict: 'not-run', reason: `This rig lacks: ${titles.join('; ')}` };
  }
  return planned.needsIsolatedRig && !rig.isolated
    ? { verdict: 'not-run', reason: 'Needs an isolated rig' }
    : undefined;
}

/** The form's address for repeating these cases of a run with the values that were in force. */
export function repeatOf(
  run: Run,
  cases: string[],
  catalog: Catalog,
  rigs: Rig[],
  devices: Device[],
): UrlChanges {
  // The rig may hold another product by now.
  const tested = run.declared?.device;
  const stayed = !tested || devices.some(({ id, rig }) => id === tested && rig?.id === run.rigSnapshot.id);
  const target: Record<string, string> = stayed ? { rig: run.rigSnapshot.id } : { device: tested };
  const { rig, device } = readTarget(new URLSearchParams(target), rigs, devices);
  const changes: UrlChanges = {
    ...target,
    promptTimeout: run.promptTimeoutSeconds,
    cases: writeChoice(catalog, new Set(cases)),
  };
  for (const kind of ['parameters', 'declaration'] as const) {
    for (const setting of catalog[kind]) {
      const value = run[kind][setting.id];
      if (value !== undefined && value !== usualValue(kind, setting, rig, device)) {
        changes[`${kind}.${setting.id}`] = value || EMPTIED;
      }
    }
  }
  return changes;
}
