/** Who or what made a change, as the account log keeps it. */
export interface Origin {
  actor: string | null;
  address: string | null;
  fromCommandLine: boolean;
}

/** Whoever runs the server. The side concerned is told of such changes. */
export const COMMAND_LINE: Origin = { actor: null, address: null, fromCommandLine: true };

/** The server itself, as when it sets up the demo. */
export const SERVER: Origin = { actor: null, address: null, fromCommandLine: false };
