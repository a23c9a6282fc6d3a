import { Button, Menu } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useDownload } from '../components/download-button';

export function TemplateButton(): ReactNode {
  const { t, i18n } = useTranslation();
  const file = useDownload();
  const save = (format: string): void =>
    file.mutate(`/api/v1/exports/template?language=${i18n.language}&format=${format}`);
  return (
    <Menu position="bottom-end">
      <Menu.Target>
        <Button
          variant="default"
          leftSection={<IconDownload size={16} aria-hidden />}
          loading={file.isPending}
        >
          {t('exports.template')}
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        {['xlsx', 'ods'].map((format) => (
          <Menu.Item key={format} onClick={() => save(format)}>
            {t(`exports.kinds.${format}.label`)}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}
