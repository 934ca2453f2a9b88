import type { Schemas } from '../api/types';
import type { Imported, SheetFile, SheetRequest, Subject } from './queries';

export interface TypedReading {
  value: string;
  uncertainty: string;
}

export interface TypedAnswer {
  answer: Schemas['ItemAnswer'] | null;
  note: string;
  files: SheetFile[];
}

export interface TypedWaveform {
  file: SheetFile;
  channels: string[];
  sender: string;
  verticalUncertainty: string;
}

/** A sheet that is not submitted yet. The browser keeps it, so a later release must still read this shape. */
export interface Draft {
  readings: Record<string, TypedReading>;
  readingsFile: SheetFile | null;
  waveform: TypedWaveform | null;
  answers: Record<string, TypedAnswer>;
  files: SheetFile[];
  equipment: string[];
  decisionRule: Schemas['DecisionRuleId'] | null;
  performedOn: string;
  simulated: boolean;
  note: string;
}

export type Edit = (change: (draft: Draft) => Draft) => void;

export const blankDraft: Draft = {
  readings: {},
  readingsFile: null,
  waveform: null,
  answers: {},
  files: [],
  equipment: [],
  decisionRule: null,
  performedOn: '',
  simulated: false,
  note: '',
};

export function readingIn(draft: Draft, quantity: string): TypedReading {
  return draft.readings[quantity] ?? { value: '', uncertainty: '' };
}

export function answerIn(draft: Draft, item: string): TypedAnswer {
  return draft.answers[item] ?? { answer: null, note: '', files: [] };
}

export function withReading(draft: Draft, quantity: string, change: Partial<TypedReading>): Draft {
  return {
    ...draft,
    readings: { ...draft.readings, [quantity]: { ...readingIn(draft, quantity), ...change } },
  };
}

export function withAnswer(draft: Draft, item: string, change: Partial<TypedAnswer>): Draft {
  return { ...draft, answers: { ...draft.answers, [item]: { ...answerIn(draft, item), ...change } } };
}

/** Readings that the file lacks stay, and so does an earlier file that they may have come from. */
export function withImport(draft: Draft, { file, readings }: Imported): Draft {
  const imported = readings.map(({ quantity, value, uncertainty }) => [quantity, { value, uncertainty }]);
  return {
    ...draft,
    readings: { ...draft.readings, ...Object.fromEntries(imported) },
    readingsFile: file,
    files: draft.readingsFile ? [...draft.files, draft.readingsFile] : draft.files,
  };
}

function idsOf(files: SheetFile[]): string[] {
  return files.map(({ id }) => id);
}

export function requestOf(subject: Subject, draft: Draft): SheetRequest {
  return {
    ...subject,
    readings: Object.entries(draft.readings)
      .filter(([, { value }]) => value.trim() !== '')
      .map(([quantity, typed]) => ({ quantity, ...typed })),
    readingsFile: draft.readingsFile?.id,
    waveform: draft.waveform && { ...draft.waveform, file: draft.waveform.file.id },
    answers: Object.entries(draft.answers).map(([item, typed]) => ({
      item,
      ...typed,
      files: idsOf(typed.files),
    })),
    files: idsOf(draft.files),
    equipment: draft.equipment,
    decisionRule: draft.decisionRule,
    performedOn: draft.performedOn || null,
    simulated: draft.simulated,
    note: draft.note,
  };
}
