import type { LiveMessage, Run, RunCase } from '../../api/types';
import { isActive } from '../../runs/runStates';
import { Trace } from './Trace';

export type Connection = 'loading' | 'live' | 'lost';

export interface LiveState {
  connection: Connection;
  run: Run | undefined;
  /** In the order of the plan. */
  cases: RunCase[] | undefined;
  /** The same object in every state. */
  trace: Trace;
  telegramCount: number;
  /** Whether the run was still going at some time while this stream was open. */
  watched: boolean;
}

export interface SocketEvents {
  onMessage: (message: LiveMessage) => void;
  onClose: () => void;
}

/** Opens a socket that sends the telegrams above `after`, and gives the function that closes it. */
export type OpenSocket = (after: number, events: SocketEvents) => () => void;

const FIRST_RETRY_MS = 500;
const LONGEST_RETRY_MS = 5000;
/** A page cannot see pings, so it cannot tell a quiet run from a dead link. It connects anew to find out. */
export const SILENCE_MS = 30_000;
/** Messages that come faster than this share one rendering. */
export const PUBLISH_MS = 60;

/** Follows a run over as many sockets as it takes, each resuming after the last telegram held. */
export class RunStream {
  private readonly trace = new Trace();
  private readonly cases = new Map<string, RunCase>();
  private readonly listeners = new Set<() => void>();
  private latest: LiveState = {
    connection: 'loading',
    run: undefined,
    cases: undefined,
    trace: this.trace,
    telegramCount: 0,
    watched: false,
  };
  private published = this.latest;
  private failures = 0;
  private closeSocket?: () => void;
  private connectTimer?: ReturnType<typeof setTimeout>;
  private publishTimer?: ReturnType<typeof setTimeout>;

  constructor(private readonly openSocket: OpenSocket) {}

  readonly state = (): LiveState => this.published;

  /** The stream is connected for as long as somebody listens. */
  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    if (this.listeners.size === 1) this.connect();
    return () => {
      this.listeners.delete(listener);
      if (this.listeners.size === 0) this.disconnect();
    };
  };

  private connect() {
    this.disconnect();
    this.connectIn(SILENCE_MS);
    this.closeSocket = this.openSocket(this.trace.lastNumber, {
      onMessage: (message) => this.receive(message),
      onClose: () => this.retry(),
    });
  }

  private disconnect() {
    clearTimeout(this.connectTimer);
    this.closeSocket?.();
    this.closeSocket = undefined;
  }

  private connectIn(millis: number) {
    clearTimeout(this.connectTimer);
    this.connectTimer = setTimeout(() => this.connect(), millis);
  }

  private retry() {
    this.disconnect();
    this.update({ connection: 'lost' });
    this.connectIn(Math.min(FIRST_RETRY_MS * 2 ** this.failures++, LONGEST_RETRY_MS));
  }

  private receive(message: LiveMessage) {
    this.apply(message);
    if (this.expectsMore()) this.connectIn(SILENCE_MS);
    else clearTimeout(this.connectTimer);
  }

  private expectsMore(): boolean {
    const { run, connection } = this.latest;
    return connection !== 'live' || !run || isActive(run) || run.lastTelegram > this.trace.lastNumber;
  }

  private apply(message: LiveMessage) {
    switch (message.type) {
      case 'telegrams':
        this.trace.append(message.telegrams);
        return this.update({ telegramCount: this.trace.telegrams.length });
      case 'cases':
        for (const changed of message.cases) this.cases.set(changed.case, changed);
        return this.update({ cases: [...this.cases.values()].toSorted((a, b) => a.position - b.position) });
      case 'run':
        return this.update({
          run: message.run,
          watched: this.latest.watched || isActive(message.run),
          connection: this.latest.connection === 'lost' ? 'loading' : this.latest.connection,
        });
      case 'caught-up':
        this.failures = 0;
        return this.update({ connection: 'live' });
    }
  }

  private update(changes: Partial<LiveState>) {
    this.latest = { ...this.latest, ...changes };
    if (this.publishTimer !== undefined) return;
    this.publishTimer = setTimeout(() => {
      this.publishTimer = undefined;
      this.published = this.latest;
      this.listeners.forEach((listener) => listener());
    }, PUBLISH_MS);
  }
}
