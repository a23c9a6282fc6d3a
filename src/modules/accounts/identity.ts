/** Whom the provider has recognised. */
export interface Identity {
  issuer: string;
  subject: string;
  idToken: string;
  secondFactor: boolean;
  /** Asks the provider. The address is absent if the provider says that it has not verified it. */
  profile(): Promise<{ name: string; email?: string }>;
}
