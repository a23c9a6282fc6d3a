import { send } from '../../api/client';
import { ApiProblem, type ProblemBody } from '../../api/problem';

export interface Progress {
  stage: 'checking' | 'screening' | 'lodging';
  done: number;
  total: number;
}

/** The route's parameters. A list is sent as a repeated field, and an empty text not at all. */
export type Fields = Record<string, string | number | boolean | string[] | null | undefined>;

interface Sending {
  headers?: Record<string, string>;
  signal?: AbortSignal;
  onProgress: (progress: Progress) => void;
}

async function* linesOf(response: Response): AsyncGenerator<string> {
  const reader = response.body!.pipeThrough(new TextDecoderStream()).getReader();
  let pending = '';
  for (;;) {
    const { value } = await reader.read().catch(() => ({ value: undefined }));
    if (value === undefined) return;
    const [first, ...others] = value.split('\n');
    pending += first;
    for (const next of others) {
      yield pending;
      pending = next;
    }
  }
}

/** Posts a file as a form, and follows the lines of progress up to the answer. */
export async function sendFile<Answer>(
  path: '/api/v1/imports' | '/api/v1/imports/answers' | '/api/v1/own-stations/lists',
  file: File,
  fields: Fields,
  { headers, signal, onProgress }: Sending,
): Promise<Answer> {
  const body = new FormData();
  body.append('file', file);
  for (const [name, value] of Object.entries(fields)) {
    for (const each of [value].flat())
      if (each != null && each !== '') body.append(name, String(each));
  }
  const options = {
    method: 'POST',
    body,
    signal,
    headers: { ...headers, Accept: 'application/x-ndjson' },
  };
  for await (const line of linesOf(await send(path, options))) {
    const parsed = JSON.parse(line) as {
      progress?: Progress;
      problem?: ProblemBody & { status: number };
    };
    if (parsed.problem) throw new ApiProblem(parsed.problem.status, parsed.problem);
    if (!parsed.progress) return parsed as Answer;
    onProgress(parsed.progress);
  }
  throw new ApiProblem(0, {});
}
