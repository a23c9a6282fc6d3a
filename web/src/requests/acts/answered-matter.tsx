import { NativeSelect, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '../../api/client';
import { useAdministrationName } from '../../api/session';

export function Proposal({ extension }: { extension: Schemas['ExtensionDto'] }): ReactNode {
  const { t } = useTranslation();
  const nameOf = useAdministrationName();
  return (
    <div>
      <Text size="sm">
        {t('requests.proposal', { ...extension, name: nameOf(extension.proposedBy) })}
      </Text>
      <p className="quotation user-text">{extension.reason}</p>
    </div>
  );
}

/** The question being answered, with a choice when several are open. */
export function QuestionChoice({
  questions,
  chosen,
  onChoose,
}: {
  questions: Schemas['QuestionDto'][];
  chosen: Schemas['QuestionDto'];
  onChoose: (id: string) => void;
}): ReactNode {
  const { t } = useTranslation();
  return (
    <div>
      {questions.length > 1 && (
        <NativeSelect
          label={t('acts.fields.question')}
          data={questions.map(({ id, text }) => ({ value: id, label: text.slice(0, 80) }))}
          value={chosen.id}
          onChange={({ currentTarget }) => onChoose(currentTarget.value)}
        />
      )}
      <p className="quotation user-text">{chosen.text}</p>
    </div>
  );
}
