import { Anchor, Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { addressOf, BatchTable } from '../batches/batch-table';
import { Panel } from '../components/panel';
import { writeNumber } from '../i18n/numbers';
import { registerAddress } from '../register/filters';
import { NOWHERE, usePlace } from '../register/place';
import { RequestsTable } from '../register/requests-table';
import { referencesOf } from '../register/sites';
import { type FilledGroup, MOST_COUNTED } from './group';
import classes from './home.module.css';

function writeTotal({ total, isWhole }: FilledGroup): string {
  return writeNumber(total) + (total >= MOST_COUNTED && !isWhole ? '+' : '');
}

/** A group that is one batch leads to that batch's page. */
function addressOfGroup({ batches, sites, filters }: FilledGroup): string {
  return batches.length === 1 && sites.length === 0
    ? addressOf(batches[0]!, filters)
    : registerAddress(filters);
}

export function Tiles({ groups }: { groups: FilledGroup[] }): ReactNode {
  const { t } = useTranslation();
  return (
    <ul className={classes.tiles}>
      {groups.map((group) => {
        const { name, total, tone, batches, isWhole, icon: Picture } = group;
        const alone = total - batches.reduce((sum, { progress }) => sum + progress.requests, 0);
        return (
          <li key={name}>
            <Link
              to={addressOfGroup(group)}
              style={{ color: `var(--mantine-color-${total ? `${tone}-8` : 'gray-6'})` }}
            >
              <b>{writeTotal(group)}</b>
              <Picture size={22} stroke={1.7} aria-hidden />
              <span>
                {t(`home.groups.${name}.title`)}
                {batches.length > 0 && isWhole && (
                  <small>
                    {t('home.inBatches', { count: batches.length })}
                    {alone > 0 && ` + ${t('register.count', { count: alone })}`}
                  </small>
                )}
              </span>
            </Link>
          </li>
        );
      })}
    </ul>
  );
}

export function GroupList({ group }: { group: FilledGroup }): ReactNode {
  const { t } = useTranslation();
  const { name, batches, sites, filters, beyond, tone, icon: Picture } = group;
  const [, setPlace] = usePlace();
  const title = t(`home.groups.${name}.title`);
  const heading = (
    <Group component="span" gap={8} wrap="nowrap">
      <Picture
        size={18}
        color={`var(--mantine-color-${tone}-7)`}
        style={{ flex: 'none' }}
        aria-hidden
      />
      {title}
    </Group>
  );
  const all = (
    <Anchor component={Link} to={registerAddress(filters)} size="sm">
      {group.isWhole ? t('home.inRegister') : t('home.seeAll', { total: writeTotal(group) })}
    </Anchor>
  );
  const leave = (): void =>
    setPlace(() => ({
      ...NOWHERE,
      ...beyond,
      address: '/',
      title: t('home.navigation'),
      order: referencesOf(sites),
    }));
  const isAlarm = ['silence', 'reversed', 'held'].includes(name);
  return (
    <div className={isAlarm ? classes.alarm : undefined}>
      <Panel title={heading} description={t(`home.groups.${name}.text`)} actions={all} flush>
        {batches.length > 0 && (
          <BatchTable
            caption={`${title}: ${t('batches.title')}`}
            batches={batches}
            filters={filters}
            columns={group.batchColumns}
          />
        )}
        {sites.length > 0 && (
          <div onClick={leave}>
            <RequestsTable caption={title} sites={sites} columns={group.columns} />
          </div>
        )}
      </Panel>
    </div>
  );
}
