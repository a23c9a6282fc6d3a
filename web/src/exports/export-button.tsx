import { Button, Group, NativeSelect, Radio, Stack } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useIsStaff } from '../api/session';
import { Dialog } from '../components/dialog';
import { useDownload } from '../components/download-button';
import { FormLosses } from './form-losses';

interface Props {
  filters: Record<string, string>;
  of?: 'requests' | 'assignments';
}

const KINDS = {
  xlsx: { format: 'xlsx', contents: 'requests' },
  ods: { format: 'ods', contents: 'requests' },
  csv: { format: 'csv', contents: 'requests' },
  form: { format: 'form', contents: 'requests' },
  answers: { format: 'form', contents: 'answers' },
};
type Kind = keyof typeof KINDS;

function ExportDialog({
  filters,
  of = 'requests',
  onClose,
}: Props & { onClose: () => void }): ReactNode {
  const { t, i18n } = useTranslation();
  const isStaff = useIsStaff();
  const [kind, setKind] = useState<Kind>('xlsx');
  const [decimalMark, setDecimalMark] = useState(i18n.language === 'en' ? 'point' : 'comma');
  const file = useDownload();
  const offered = Object.keys(KINDS).filter(
    (name) => name !== 'answers' || (isStaff && of === 'requests'),
  );
  const { format, contents } = KINDS[kind];
  const { language } = i18n;
  const query = new URLSearchParams({
    ...filters,
    format,
    ...(of === 'requests' && { contents }),
    language,
    decimalMark,
  });
  const { on, ...narrowing } = filters;
  return (
    <Dialog title={t('exports.title')} onClose={onClose}>
      <Stack>
        <Radio.Group
          label={t('exports.format')}
          description={of === 'requests' ? t('exports.scope') : t('exports.scopeOn', { day: on })}
          value={kind}
          onChange={(value) => setKind(value as Kind)}
        >
          <Stack gap="sm" mt="sm">
            {offered.map((name) => (
              <Radio
                key={name}
                value={name}
                label={t(`exports.kinds.${name}.label`)}
                description={t(`exports.kinds.${name}.help`)}
              />
            ))}
          </Stack>
        </Radio.Group>
        {format === 'csv' && (
          <NativeSelect
            label={t('exports.separators.label')}
            value={decimalMark}
            onChange={(event) => setDecimalMark(event.currentTarget.value)}
            data={['comma', 'point'].map((value) => ({
              value,
              label: t(`exports.separators.${value}`),
            }))}
          />
        )}
        {format === 'form' && (
          <FormLosses query={{ ...narrowing, ...(on && { inForceOn: on }), contents }} />
        )}
        <Group justify="flex-end">
          <Button variant="default" onClick={onClose}>
            {t('common.cancel')}
          </Button>
          <Button
            loading={file.isPending}
            onClick={() => file.mutate(`/api/v1/exports/${of}?${query}`, { onSuccess: onClose })}
          >
            {t('exports.download')}
          </Button>
        </Group>
      </Stack>
    </Dialog>
  );
}

export function ExportButton(props: Props): ReactNode {
  const { t } = useTranslation();
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button
        variant="default"
        leftSection={<IconDownload size={16} aria-hidden />}
        onClick={() => setOpen(true)}
      >
        {t('exports.button')}
      </Button>
      {open && <ExportDialog {...props} onClose={() => setOpen(false)} />}
    </>
  );
}
