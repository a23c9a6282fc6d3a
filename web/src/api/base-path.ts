/** The path of `--public-url`, such as `/bidasoa`, which the server writes into the page. */
export const BASE_PATH = document.querySelector<HTMLMetaElement>('meta[name=base-path]')!.content;

/** For an address of the server that goes through neither the router nor the API's client. */
export function underBase(address: string): string {
  return address.startsWith('/') ? BASE_PATH + address : address;
}
