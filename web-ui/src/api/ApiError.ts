import type { Problem } from './types';

/** A request that failed, with a message for people. The status is 0 where no answer came. */
export class ApiError extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly fieldErrors: Problem['errors'] = [],
  ) {
    super(message);
  }

  /** A proxy in front of the server answers with a page of its own, so the body may be anything. */
  static of(status: number, body: unknown): ApiError {
    const problem: Partial<Problem> = typeof body === 'object' && body !== null ? body : {};
    return new ApiError(
      status,
      problem.detail ?? `The server answered with status ${status}.`,
      problem.errors,
    );
  }
}

export function fieldError(error: Error | null, field: string): string | undefined {
  if (!(error instanceof ApiError)) return undefined;
  return error.fieldErrors.find((each) => each.field === field)?.detail;
}
