import type { Catalog, Setting } from '../api/types';
import { identityFields } from './declared';

export interface FormValues {
  identity: Record<(typeof identityFields)[number][0], string>;
  declaration: Record<string, string>;
  parameters: Record<string, string>;
}

/** Quotes keep a # or a quote in a value from being read as something else. */
function line(name: string, value: string): string {
  const text = value.trim();
  return `${name} = ${/["#]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text}`;
}

function settingLines(settings: Setting[], values: Record<string, string>): string[] {
  return settings.flatMap(({ id, title }) => {
    const value = values[id]?.trim();
    return value ? ['', `# ${title}`, line(id, value)] : [];
  });
}

/** The text that the form's import and `busproof run --declaration` read. */
export function declarationText(catalog: Catalog, { identity, declaration, parameters }: FormValues): string {
  return [
    '# Declaration (PICS) of a device, for Busproof',
    ...identityFields.map(([key]) => line(key.replace('Version', '-version'), identity[key])),
    ...settingLines(catalog.declaration, declaration),
    ...settingLines(catalog.parameters, parameters),
    '',
  ].join('\n');
}
