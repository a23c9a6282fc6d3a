import { Anchor, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { OnBehalfMark } from './on-behalf-mark';
import { type Request, requestAddress } from './request';

/** A request in a list: its station as the link, then its references and operator. */
export function RequestName({ request }: { request: Request }): ReactNode {
  const { reference, theirReference, operator } = request;
  return (
    <>
      <Anchor
        component={Link}
        to={requestAddress(request)}
        size="sm"
        fw={600}
        underline="hover"
        className="user-text"
      >
        {request.station.name}
      </Anchor>
      <Text size="xs" c="dimmed" className="user-text">
        {[...new Set([reference, theirReference, operator])].filter(Boolean).join(' · ')}
      </Text>
      {request.recordedOnBehalf && <OnBehalfMark />}
    </>
  );
}
