import { SimpleGrid, TextInput } from '@mantine/core';
import { type ChangeEvent, type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useNavigate } from 'react-router';
import { api, call } from '../../api/client';
import { useMe } from '../../api/session';
import { DayInput } from '../../components/day-input';
import { readNumber } from '../../i18n/numbers';
import { ActDialog } from '../act-dialog';
import { OperatorInput } from './operator-input';

const BLANK = {
  title: '',
  frenchOperator: '',
  spanishOperator: '',
  fromMhz: '',
  toMhz: '',
  startsOn: '',
  endsOn: '',
};

export function RegisterArrangementDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { t } = useTranslation();
  const { administration } = useMe();
  const navigate = useNavigate();
  const [typed, setTyped] = useState(BLANK);
  const set = (name: keyof typeof BLANK) => (value: string) =>
    setTyped({ ...typed, [name]: value });
  const bind = (name: keyof typeof BLANK): object => ({
    required: true,
    value: typed[name],
    onChange: (event: ChangeEvent<HTMLInputElement>) => set(name)(event.currentTarget.value),
  });
  // What is no number goes as typed, so that the server says so beside the field.
  const megahertz = (text: string): number => (readNumber(text) ?? text) as number;
  const fields = {
    ...typed,
    fromMhz: megahertz(typed.fromMhz),
    toMhz: megahertz(typed.toMhz),
    endsOn: typed.endsOn || null,
  };
  return (
    <ActDialog
      title={t('agreement.arrangements.register')}
      confirmLabel={t('agreement.arrangements.registerConfirm')}
      side={administration}
      consequence={() => t('agreement.arrangements.registerEffect')}
      fields={fields}
      filesLabel={t('agreement.arrangements.documents')}
      perform={async (body, header) => {
        const { id } = await call(api.POST('/api/v1/arrangements', { params: { header }, body }));
        await navigate(`/arrangements/${id}`);
      }}
      onClose={onClose}
    >
      {(errors) => (
        <>
          <TextInput
            label={t('agreement.arrangements.name')}
            maxLength={200}
            {...bind('title')}
            error={errors.title}
          />
          <SimpleGrid cols={{ base: 1, xs: 2 }}>
            <OperatorInput
              administration="FR"
              value={typed.frenchOperator}
              onChange={set('frenchOperator')}
              error={errors.frenchOperator}
            />
            <OperatorInput
              administration="ES"
              value={typed.spanishOperator}
              onChange={set('spanishOperator')}
              error={errors.spanishOperator}
            />
            <TextInput
              label={t('agreement.arrangements.fromMhz')}
              inputMode="decimal"
              {...bind('fromMhz')}
              error={errors.fromMhz}
            />
            <TextInput
              label={t('agreement.arrangements.toMhz')}
              inputMode="decimal"
              {...bind('toMhz')}
              error={errors.toMhz}
            />
            <DayInput
              label={t('agreement.arrangements.startsOn')}
              required
              value={typed.startsOn}
              onChange={set('startsOn')}
              error={errors.startsOn}
            />
            <DayInput
              label={t('agreement.arrangements.endsOn')}
              value={typed.endsOn}
              onChange={set('endsOn')}
              error={errors.endsOn}
            />
          </SimpleGrid>
        </>
      )}
    </ActDialog>
  );
}
