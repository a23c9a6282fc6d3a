import { Anchor, Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import type { Schemas } from '../../api/client';
import { Tag } from '../../components/tag';
import { ClearanceTag } from '../../requests/parts/clearance';
import classes from './inbox.module.css';

/** What is said of some of an entry's requests. Among other parts, it says of which. */
export function InboxPart({
  part: { title, about, path, count, clearance, outdated, alert, text, quote },
  isAlone,
}: {
  part: Schemas['InboxPartDto'];
  isAlone: boolean;
}): ReactNode {
  const { t } = useTranslation();
  const said = [alert, text].filter(Boolean).join(' ');
  return (
    <Stack gap={3} className={isAlone ? undefined : classes.part}>
      {!isAlone && (
        <Group gap="2px 8px">
          <Text size="sm" fw={600}>
            {title}
          </Text>
          <Anchor component={Link} to={path} size="sm" className="user-text">
            {about}
          </Anchor>
          {outdated && <Tag>{t('notices.inbox.outdated')}</Tag>}
        </Group>
      )}
      <Text size="sm" c={outdated ? 'dimmed' : undefined}>
        {count > 1
          ? t('notices.inbox.forEach', { said: said.replace(/^./, (first) => first.toLowerCase()) })
          : said}
      </Text>
      {quote && (
        <Text size="sm" lineClamp={4} className="quotation user-text">
          {quote}
        </Text>
      )}
      {clearance && (
        <Text size="sm" c="dimmed">
          {t('notices.inbox.today')} <ClearanceTag clearance={clearance} />
        </Text>
      )}
    </Stack>
  );
}
