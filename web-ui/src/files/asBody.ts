import { ApiError } from '../api/ApiError';

const MAX_FILE_MIB = 16;

/** The options that make a file the body of a request. */
export function asBody(file: File) {
  // The server would close the connection in the middle of the upload, which a page cannot explain.
  if (file.size > MAX_FILE_MIB * 1024 * 1024)
    throw new ApiError(413, `${file.name} is larger than ${MAX_FILE_MIB} MiB.`);
  return {
    headers: { 'Content-Type': 'application/octet-stream' },
    body: '',
    bodySerializer: () => file,
    // A photo over a poor link outlasts the time-out of other requests.
    fetch: (request: Request) => fetch(request),
  };
}
