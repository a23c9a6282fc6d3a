import { TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Country } from '../../../../src/domain/procedure/parties';
import { api, call, type Schemas } from '../../api/client';
import { useAction } from '../../api/use-action';
import { ConfirmDialog } from '../../components/confirm-dialog';
import { useFields } from '../forms/use-fields';

/** Renames `operator`, or adds one to `side`. */
export function OperatorDialog(props: {
  side: Country;
  operator?: Schemas['OperatorDto'];
  onClose: () => void;
}): ReactNode {
  const { side, operator, onClose } = props;
  const { t } = useTranslation();
  const save = useAction((body: { name: string }) => {
    if (!operator)
      return call(api.POST('/api/v1/operators', { body: { ...body, onBehalfOf: side } }));
    const params = { path: { id: operator.id } };
    return call(api.PATCH('/api/v1/operators/{id}', { params, body }));
  }, onClose);
  const { values, names, field } = useFields({ name: operator?.name ?? '' }, save.error);
  return (
    <ConfirmDialog
      title={
        operator
          ? t('accounts.operators.renameNamed', { name: operator.name })
          : t('accounts.operators.add')
      }
      confirmLabel={t('common.save')}
      action={save}
      besideFields={names}
      onConfirm={() => save.mutate(values)}
      onClose={onClose}
    >
      <TextInput label={t('accounts.name')} data-autofocus {...field('name')} />
    </ConfirmDialog>
  );
}
