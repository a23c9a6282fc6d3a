import { Button, Menu } from '@mantine/core';
import { IconChevronDown, IconCopyPlus, IconPrinter, IconReplace } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { isStaff } from '../../../../src/modules/accounts/caller';
import { useAbsentSide, useMe } from '../../api/session';
import type { Request } from '../parts/request';

export function MoreMenu({ request }: { request: Request }): ReactNode {
  const { t } = useTranslation();
  const me = useMe();
  const absent = useAbsentSide();
  const mayLodge = isStaff(me) && [me.administration, absent].includes(request.requester);
  return (
    <Menu position="bottom-end" withinPortal={false}>
      <Menu.Target>
        <Button variant="default" rightSection={<IconChevronDown size={16} aria-hidden />}>
          {t('request.more')}
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        {mayLodge && (
          <Menu.Item
            component={Link}
            to={`/lodge?from=${request.reference}`}
            leftSection={<IconCopyPlus size={16} aria-hidden />}
          >
            {t('request.lodgeSimilar')}
          </Menu.Item>
        )}
        {mayLodge && (
          <Menu.Item
            component={Link}
            to={`/lodge?replaces=${request.reference}`}
            leftSection={<IconReplace size={16} aria-hidden />}
          >
            {request.outcome ? t('request.lodgeReplacement') : t('replacements.withdrawAndLodge')}
          </Menu.Item>
        )}
        <Menu.Item leftSection={<IconPrinter size={16} aria-hidden />} onClick={() => print()}>
          {t('request.print')}
        </Menu.Item>
      </Menu.Dropdown>
    </Menu>
  );
}
