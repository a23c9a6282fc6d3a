import { Anchor, Group } from '@mantine/core';
import { type Icon, IconBan, IconHandStop, IconPower, IconReplace } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { POSITIVE_STATUSES } from '../../../../src/domain/procedure/state';
import { STATUS_LOOKS } from '../../components/status-badge';
import { Tag, type Tone } from '../../components/tag';
import { type Request, requestAddress, useRequest } from './request';

interface Looks {
  tone: Tone;
  icon: Icon;
}

/** A count of requests may not say why an agreement is no longer in force. */
type Verdict = Pick<Request, 'status' | 'clearance'> &
  Partial<Pick<Request, 'superseded' | 'inServiceUntil'>> & { ended?: boolean };

export const CLEARANCE_LOOKS: Record<Request['clearance'], Looks> = {
  cleared: STATUS_LOOKS.agreed,
  'cleared-with-conditions': STATUS_LOOKS['agreed-with-conditions'],
  held: { tone: 'red', icon: IconHandStop },
  'not-cleared': { tone: 'gray', icon: IconBan },
};

/** How a request is shown, with the key of its `label`. A positive status shows only while it clears the station. */
export function looksOf(verdict: Verdict): Looks & { label: string } {
  const { status, clearance, superseded } = verdict;
  if ((verdict.ended || verdict.inServiceUntil) && status !== 'refused' && status !== 'withdrawn')
    return { tone: 'gray', icon: IconPower, label: 'requests.ended' };
  if (clearance === 'held') return { ...CLEARANCE_LOOKS.held, label: 'requests.clearance.held' };
  if (clearance === 'not-cleared' && POSITIVE_STATUSES.includes(status)) {
    const isKnown = superseded || verdict.ended === false;
    return {
      tone: 'gray',
      icon: IconReplace,
      label: isKnown ? 'requests.superseded' : 'requests.notInForce',
    };
  }
  return { ...STATUS_LOOKS[status], label: `status.${status}` };
}

export function RequestBadge({ request }: { request: Verdict }): ReactNode {
  const { t } = useTranslation();
  const { label, ...looks } = looksOf(request);
  return <Tag {...looks}>{t(label)}</Tag>;
}

/** The answer to "may this station go on air?". */
export function ClearanceTag({ clearance }: Pick<Request, 'clearance'>): ReactNode {
  const { t } = useTranslation();
  return <Tag {...CLEARANCE_LOOKS[clearance]}>{t(`requests.clearance.${clearance}`)}</Tag>;
}

/** A link to another request, with where that one stands. */
export function LinkedRequest({
  reference,
  children = reference,
}: {
  reference: string;
  children?: string;
}): ReactNode {
  const { data } = useRequest(reference);
  return (
    <Group gap="2px 8px">
      <Anchor component={Link} to={requestAddress({ reference })} inherit>
        {children}
      </Anchor>
      {data && <RequestBadge request={data} />}
    </Group>
  );
}
