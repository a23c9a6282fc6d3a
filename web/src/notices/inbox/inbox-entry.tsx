import { ActionIcon, Anchor, Button, Group, Stack, Text } from '@mantine/core';
import {
  IconAlertTriangle,
  IconChevronDown,
  IconChevronRight,
  IconMail,
  IconMailOpened,
} from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import type { Schemas } from '../../api/client';
import { Day } from '../../components/day';
import { Tag } from '../../components/tag';
import { InboxMembers } from './inbox-members';
import { InboxPart } from './inbox-part';
import classes from './inbox.module.css';

const MOST_PARTS = 6;
/** So few requests, with no batch to name them, are listed from the start. */
const FEW = 5;

export function InboxEntry({
  entry,
  onMark,
}: {
  entry: Schemas['InboxItemDto'];
  onMark: (read: boolean) => void;
}): ReactNode {
  const { t } = useTranslation();
  const { read, outdated, alert, about, count = 0, parts = [] } = entry;
  const [isUnfolded, setIsUnfolded] = useState(!entry.batch && count > 1 && count <= FEW);
  const Chevron = isUnfolded ? IconChevronDown : IconChevronRight;
  const toggle = t(read ? 'notices.inbox.markUnread' : 'notices.inbox.markRead');
  const Picture = read ? IconMail : IconMailOpened;
  return (
    <li className={classes.entry} data-unread={!read || undefined}>
      <Stack gap={3} maw={860}>
        <Group gap="2px 8px">
          <Anchor
            component={Link}
            to={entry.path}
            fw={600}
            underline="hover"
            onClick={() => read || onMark(true)}
          >
            {entry.title}
          </Anchor>
          {alert && !outdated && (
            <Tag tone="red" icon={IconAlertTriangle}>
              {t('notices.inbox.urgent')}
            </Tag>
          )}
          {!read && <Tag tone="blue">{t('notices.inbox.new')}</Tag>}
          {outdated && <Tag>{t('notices.inbox.outdated')}</Tag>}
        </Group>
        <Text size="sm" c="dimmed" className="user-text">
          {about && `${about} · `}
          <Day value={entry.createdAt} time short />
        </Text>
        {parts.slice(0, isUnfolded ? undefined : MOST_PARTS).map((part, index) => (
          <InboxPart key={index} part={part} isAlone={parts.length === 1} />
        ))}
        {!isUnfolded && parts.length > MOST_PARTS && (
          <Text size="sm">
            {t('notices.inbox.moreParts', { count: parts.length - MOST_PARTS })}
          </Text>
        )}
        {(count > 1 || parts.length > MOST_PARTS) && (
          <Button
            variant="subtle"
            size="compact-sm"
            ml={-8}
            mr="auto"
            className="no-print"
            aria-expanded={isUnfolded}
            leftSection={<Chevron size={16} aria-hidden />}
            onClick={() => setIsUnfolded(!isUnfolded)}
          >
            {t('notices.inbox.unfold')}
          </Button>
        )}
        {isUnfolded && <InboxMembers group={entry.id} shared={entry.quote} />}
      </Stack>
      <ActionIcon
        variant="default"
        size="lg"
        className="no-print"
        title={toggle}
        aria-label={toggle}
        onClick={() => onMark(!read)}
      >
        <Picture size={18} stroke={1.7} aria-hidden />
      </ActionIcon>
    </li>
  );
}
