import { Text } from '@mantine/core';
import { groupsOf } from '../components/groups';
import { ofRequests } from '../register/requests-table';
import type { Request } from '../requests/parts/request';
import type { SiteColumn } from '../sites/site-table';

/** A column of text. A site shows each different one, with its count unless all its requests share it. */
export function textColumn(
  label: string,
  textOf: (request: Request) => string | null | undefined,
  { lineClamp, width }: { lineClamp?: number; width?: number } = {},
): SiteColumn<Request> {
  return ofRequests(
    label,
    (requests) =>
      groupsOf(
        requests.flatMap((request) => textOf(request) || []),
        String,
      ).map(([text, { length }]) => (
        <Text key={text} size="sm" lineClamp={lineClamp} className="user-text">
          {length < requests.length ? `${text} (${length})` : text}
        </Text>
      )),
    { width },
  );
}
