import { Anchor, Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { DataTable } from '../components/data-table';
import { Panel } from '../components/panel';
import { writeNumber } from '../i18n/numbers';
import { registerAddress } from '../register/filters';
import { RequestName } from '../requests/parts/request-name';
import { type FilledGroup, MOST_COUNTED } from './group';
import classes from './home.module.css';

function writeTotal(total: number): string {
  return writeNumber(total) + (total >= MOST_COUNTED ? '+' : '');
}

export function Tiles({ groups }: { groups: FilledGroup[] }): ReactNode {
  const { t } = useTranslation();
  return (
    <ul className={classes.tiles}>
      {groups.map(({ name, total, tone, filters, icon: Picture }) => (
        <li key={name}>
          <Link
            to={registerAddress(filters)}
            style={{ color: `var(--mantine-color-${total ? `${tone}-8` : 'gray-6'})` }}
          >
            <b>{writeTotal(total)}</b>
            <Picture size={22} stroke={1.7} aria-hidden />
            <span>{t(`home.groups.${name}.title`)}</span>
          </Link>
        </li>
      ))}
    </ul>
  );
}

export function GroupList({ group }: { group: FilledGroup }): ReactNode {
  const { t } = useTranslation();
  const { name, items, total, tone, icon: Picture } = group;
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
    <Anchor component={Link} to={registerAddress(group.filters)} size="sm">
      {total > items.length ? t('home.seeAll', { total: writeTotal(total) }) : t('home.inRegister')}
    </Anchor>
  );
  const isAlarm = ['silence', 'reversed', 'held'].includes(name);
  return (
    <div className={isAlarm ? classes.alarm : undefined}>
      <Panel title={heading} description={t(`home.groups.${name}.text`)} actions={all} flush>
        <DataTable
          caption={title}
          rows={items}
          rowKey={({ id }) => id}
          columns={[
            {
              label: t('requests.station'),
              width: '34%',
              cell: (request) => <RequestName request={request} />,
            },
            ...group.columns,
          ]}
        />
      </Panel>
    </div>
  );
}
