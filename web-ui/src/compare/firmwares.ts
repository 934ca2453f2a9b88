import type { TestedFirmware } from './queries';

export function keyOf({ device, simulated, firmware }: TestedFirmware): string {
  return `${simulated ? 'simulated' : 'real'},${device},${firmware}`;
}

/** Real runs are compared only with real ones. */
export function partnersOf(one: TestedFirmware, tested: TestedFirmware[]): TestedFirmware[] {
  return tested.filter((other) => other !== one && other.simulated === one.simulated);
}

/**
 * What the address names or, failing that, the last two that were tested: real before simulated, and the older on the
 * left. Undefined if no two can be compared.
 */
export function chooseSides(tested: TestedFirmware[], leftKey: string | null, rightKey: string | null) {
  const comparable = tested.filter((each) => partnersOf(each, tested).length > 0);
  const newest = comparable.find(({ simulated }) => !simulated) ?? comparable[0];
  const left =
    comparable.find((each) => keyOf(each) === leftKey) ?? (newest && partnersOf(newest, tested)[0]);
  const partners = left ? partnersOf(left, tested) : [];
  const right = partners.find((each) => keyOf(each) === rightKey) ?? partners[0];
  return left && right && { left, right, comparable, partners };
}
