import { ActionIcon, Anchor, Group, Stack, Text } from '@mantine/core';
import { IconAlertTriangle, IconMail, IconMailOpened } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import type { Schemas } from '../../api/client';
import { Day } from '../../components/day';
import { Tag } from '../../components/tag';
import classes from './inbox.module.css';

export function InboxEntry({
  entry,
  onMark,
}: {
  entry: Schemas['InboxEntryDto'];
  onMark: (read: boolean) => void;
}): ReactNode {
  const { t } = useTranslation();
  const { read, outdated, reference, alert, text, quote } = entry;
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
        <Text size="sm" c="dimmed">
          {reference && `${reference} · ${entry.stationName} · `}
          <Day value={entry.createdAt} time short />
        </Text>
        <Text size="sm" c={outdated ? 'dimmed' : undefined}>
          {[alert, text].filter(Boolean).join(' ')}
        </Text>
        {quote && (
          <Text size="sm" lineClamp={4} className="quotation user-text">
            {quote}
          </Text>
        )}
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
