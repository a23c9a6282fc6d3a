import type { Station } from '../../../src/domain/stations/station';
import type { Schemas } from '../api/client';
import type { paths } from '../api/schema';

type Request = Schemas['RequestDto'];

export type Filters = NonNullable<paths['/api/v1/requests']['get']['parameters']['query']>;

/** Some references, or all the requests that match some filters. */
export type Scope = string[] | Filters;

/** The places where a feature can add to another's page, with what it is given there. */
export interface SlotProps {
  /** Notes above the home page's lists. */
  'home.alerts': object;
  /** Sections under the home page's own lists. */
  home: object;
  /** Buttons in the register's header. `filters` is the query of `GET /requests`. */
  'register.buttons': { filters: Record<string, string> };
  /** Buttons in a batch's header, after the register's. */
  'batch.buttons': { batchId: string };
  /** Panels in a batch's tab of notes and letters. */
  'batch.panels': { batchId: string };
  /** Buttons that act on many requests. `sample` holds some of them, to say whether a button applies. */
  'bulk.buttons': { scope: Scope; sample: Request[]; onDone?: () => void };
  /** Panels under the list of checkpoints. */
  'checkpoints.panels': object;
  /** The row above a request's header, which leads back to its list and along it. */
  'request.steps': { request: Request };
  /** Notes above a request's status. */
  'request.alerts': { request: Request };
  /** Buttons in a request's header. */
  'request.buttons': { request: Request };
  /** Panels in the wide column. */
  'request.main': { request: Request };
  /** Panels in the narrow column. */
  'request.side': { request: Request };
  /** Layers inside the request's map. */
  'request.map': { request: Request };
  /** Panels beside the form. `station` is undefined until every field has been read. */
  'lodge.side': { station: Station | undefined };
  /** Layers inside the form's map. */
  'lodge.map': { station: Station | undefined };
}
