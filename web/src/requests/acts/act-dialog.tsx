import { NativeSelect } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useAbsentSide } from '../../api/session';
import { useAction } from '../../api/use-action';
import { AttachmentField, useIsUploading } from '../../attachments/attachment-field';
import { ConfirmDialog } from '../../components/confirm-dialog';
import { Note } from '../../components/note';
import { toast } from '../../components/toast';
import { useKeptState } from '../../components/use-kept-state';
import { fieldErrors } from '../../i18n/problems';
import type { ActName, Request } from '../parts/request';
import { ActFields } from './act-fields';
import { ACT_FIELDS, type ActInput, BLANK_INPUT, isDecided, isGrave } from './act-input';
import { Proposal, QuestionChoice } from './answered-matter';
import { Consequence, usePreview } from './consequence';
import { OccurredOn, WhoseAct } from './correspondence-fields';
import { PostNote } from './post-note';
import { type Order, sendAct } from './send-act';
import { useStanding } from './use-standing';

const ON_A_PROPOSAL: ActName[] = ['accept-extension', 'decline-extension', 'retract-extension'];
/** One's own acts from whose day nothing is counted. */
const UNDATED: (ActName | undefined)[] = ['comment', 'record-service-entry'];

/** Without `act`, it records a letter: the user says whose it is, of which day, and what it does. */
export function ActDialog(props: {
  request: Request;
  act?: ActName;
  questionId?: string;
  onClose: () => void;
}): ReactNode {
  const { request } = props;
  const { t } = useTranslation();
  const absent = useAbsentSide();
  const [input, setInput, forget] = useKeptState(`${request.id} ${props.act}`, {
    ...BLANK_INPUT,
    onBehalfOf: props.act ? undefined : absent,
  });
  const close = (): void => {
    forget();
    props.onClose();
  };
  const [chosenAct, setChosenAct] = useState('');
  const [questionId, setQuestionId] = useState(props.questionId);
  const { data: standing, error: dayError } = useStanding(request, input);

  const act = props.act ?? standing?.actions.find((name) => name === chosenAct);
  const questions = (standing ?? request).questions.filter(({ answer }) => answer === null);
  const question = questions.find(({ id }) => id === questionId) ?? questions[0];
  const extension = standing?.extensions.at(-1) ?? request.extensions.at(-1);
  const path = { id: request.id, questionId: question?.id ?? '', extensionId: extension?.id ?? '' };
  const order = act && { act, path, input };
  const action = useAction(
    (sent: Order, headers) => sendAct(sent, { headers }),
    (_request, sent) => {
      toast(props.act ? t(`acts.${sent.act}.done`) : t('acts.record.done'));
      close();
    },
  );
  const preview = usePreview(order, action.isPending || action.isSuccess);
  const set = (changes: Partial<ActInput>): void => {
    if (action.isError) action.reset();
    setInput((old) => ({ ...old, ...changes }));
  };
  const error = action.error ?? dayError ?? preview.error;
  const fields = { input, set, errors: fieldErrors(error) };
  const isUploading = useIsUploading();

  return (
    <ConfirmDialog
      title={t(`acts.${props.act ?? 'record'}.name`)}
      confirmLabel={t(`acts.${props.act ?? 'record'}.confirm`)}
      danger={isGrave(act, input)}
      // Nothing is confirmed before its consequence has been shown.
      disabled={!act || isUploading || (isDecided(act, input) && preview.isPending)}
      action={{ isPending: action.isPending, error }}
      besideFields={ACT_FIELDS}
      onConfirm={() => order && action.mutate(order)}
      onClose={close}
    >
      {!props.act && <WhoseAct input={input} set={set} />}
      {!UNDATED.includes(props.act) && <OccurredOn {...fields} />}
      {!props.act && standing && (
        <NativeSelect
          label={t('acts.fields.act')}
          required
          data={[
            { value: '', label: t('common.choose') },
            ...standing.actions.map((name) => ({ value: name, label: t(`acts.${name}.noun`) })),
          ]}
          value={act ?? ''}
          onChange={({ currentTarget }) => setChosenAct(currentTarget.value)}
        />
      )}
      {!props.act && standing?.deadline === null && <Note>{t('acts.record.closedByThen')}</Note>}
      {act && (
        <>
          {act === 'answer-question' && question && (
            <QuestionChoice questions={questions} chosen={question} onChoose={setQuestionId} />
          )}
          {ON_A_PROPOSAL.includes(act) && extension && <Proposal extension={extension} />}
          <ActFields act={act} lastDay={(standing ?? request).deadline?.lastDay} {...fields} />
          <AttachmentField
            label={input.onBehalfOf && t('acts.fields.letter')}
            shareable={act !== 'comment'}
            value={input.attachments}
            onChange={(attachments) => set({ attachments })}
          />
          {!input.onBehalfOf && act !== 'comment' && <PostNote />}
          <Consequence
            request={request}
            after={act === 'comment' || error ? undefined : preview.data}
            grave={isGrave(act, input)}
          >
            {t(`acts.${act}.effect`)} {input.onBehalfOf && t('acts.record.marked')}
          </Consequence>
        </>
      )}
    </ConfirmDialog>
  );
}
