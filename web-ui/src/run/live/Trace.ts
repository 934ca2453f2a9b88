import type { ListedTelegram } from '../../api/types';

/** The position of the item with this key in a list sorted by key, or -1. */
export function positionIn<T>(sorted: readonly T[], key: number, keyOf: (item: T) => number): number {
  let low = 0;
  let high = sorted.length - 1;
  while (low <= high) {
    const middle = (low + high) >>> 1;
    const found = keyOf(sorted[middle] as T);
    if (found === key) return middle;
    if (found < key) low = middle + 1;
    else high = middle - 1;
  }
  return -1;
}

/** The telegrams of a run or a file. It grows in place, since a copy per message would not keep up with a long trace. */
export class Trace {
  private readonly stored: ListedTelegram[] = [];
  private readonly portNames = new Set<string>();
  private readonly firstOfSteps = new Map<string, Map<number, number>>();
  private directed = false;
  private onAir = false;

  get telegrams(): readonly ListedTelegram[] {
    return this.stored;
  }

  get ports(): ReadonlySet<string> {
    return this.portNames;
  }

  get hasDirections(): boolean {
    return this.directed;
  }

  /** Whether it has telegrams of KNX RF. */
  get hasEmissions(): boolean {
    return this.onAir;
  }

  get lastNumber(): number {
    return this.stored.at(-1)?.number ?? 0;
  }

  /** Numbers have no gaps, so this many telegrams were recorded and did not get here. */
  get missing(): number {
    return this.lastNumber - this.stored.length;
  }

  /** Skips the telegrams that it already holds. */
  append(telegrams: ListedTelegram[]): void {
    for (const telegram of telegrams) {
      if (telegram.number <= this.lastNumber) continue;
      this.stored.push(telegram);
      if (telegram.port) this.portNames.add(telegram.port);
      this.directed ||= telegram.direction !== null;
      this.onAir ||= Boolean(telegram.air);
      this.noteStep(telegram);
    }
  }

  find(number: number): ListedTelegram | undefined {
    return this.stored[positionIn(this.stored, number, (telegram) => telegram.number)];
  }

  /** The number of the first telegram of a case, or of one of its steps. */
  firstOf(caseId: string, step?: number): number | undefined {
    const steps = this.firstOfSteps.get(caseId);
    return step === undefined ? steps?.values().next().value : steps?.get(step);
  }

  private noteStep({ case: caseId, step, number }: ListedTelegram) {
    if (caseId === undefined || step === undefined) return;
    let steps = this.firstOfSteps.get(caseId);
    if (!steps) this.firstOfSteps.set(caseId, (steps = new Map()));
    if (!steps.has(step)) steps.set(step, number);
  }
}
