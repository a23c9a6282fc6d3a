import { fork } from 'node:child_process';
import { once } from 'node:events';

/** Runs a compiled script apart, so that its memory and its garbage are its own, and returns what it sends. */
export async function inProcessOfItsOwn<Result>(
  script: string,
  ...args: string[]
): Promise<Result> {
  const child = fork(script, args, { execArgv: [] });
  let result: Result | undefined;
  child.once('message', (message) => (result = message as Result));
  const [code] = await once(child, 'close');
  if (result === undefined)
    throw new Error(`${script} ${args[0]} ended with ${code} and no result.`);
  return result;
}
