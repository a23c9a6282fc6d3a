import { NativeSelect } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useAbsentSide } from '../../api/session';
import { useAction } from '../../api/use-action';
import { useIsUploading } from '../../attachments/attachment-field';
import { ConfirmDialog } from '../../components/confirm-dialog';
import { Note } from '../../components/note';
import { toast } from '../../components/toast';
import { useKeptState } from '../../components/use-kept-state';
import type { Event } from '../parts/event-text';
import { type Request, showRequest } from '../parts/request';
import { PeerDifference } from '../parts/peer-difference';
import { EntryFields } from './act-fields';
import {
  ACT_FIELDS,
  type Act,
  type ActInput,
  BLANK_INPUT,
  errorsOf,
  inputOf,
  isGrave,
  UNDATED,
} from './act-input';
import {
  Proposal,
  QuestionChoice,
  RecordedAct,
  Rectification,
  WaitingLetter,
} from './answered-matter';
import { ACT_ROUTES } from './act-routes';
import { Consequence, usePreview } from './consequence';
import { OccurredOn, WhoseAct } from './correspondence-fields';
import { deedOf, useWay } from './post-note';
import { type Order, sendAct } from './send-act';
import { BoundRequest, firstError, useShown } from './shown-request';
import { useStanding } from './use-standing';

/** Without `act`, it records a letter: the user says whose it is, of which day, and what it does. */
export function ActDialog(props: {
  request: Request;
  act?: Act;
  questionId?: string;
  /** For a dispatch, the act whose letter has left. */
  sequence?: number;
  /** The record whose place `act` takes. */
  corrects?: Event;
  onClose: () => void;
}): ReactNode {
  const { corrects, sequence = corrects?.sequence } = props;
  const { t } = useTranslation();
  const absent = useAbsentSide();
  const shown = useShown(props.request);
  const { request } = shown;
  const isCorrection = corrects !== undefined;
  const name = isCorrection ? 'correct' : (props.act ?? 'record');
  const [input, setInput, forget] = useKeptState(
    `${request.id} ${name} ${sequence ?? props.questionId}`,
    corrects
      ? { ...inputOf(corrects), ...(!absent && { onBehalfOf: undefined, occurredOn: '' }) }
      : {
          ...BLANK_INPUT,
          onBehalfOf: props.act ? undefined : absent,
          day: props.act === 'dispatch' ? request.today : '',
        },
  );
  const way = useWay();
  const deed = deedOf(name, input, way.data);
  const [chosenAct, setChosenAct] = useState('');
  const [questionId, setQuestionId] = useState(props.questionId);
  const { data: standing, error: dayError } = useStanding(request, input);

  const act = props.act ?? standing?.actions.find((one) => one === chosenAct);
  const questions = (standing ?? request).questions.filter(({ answer }) => answer === null);
  const question = questions.find(({ id }) => id === questionId) ?? questions[0];
  const extension = standing?.extensions.at(-1) ?? request.extensions.at(-1);
  const rectification = standing?.rectifications.at(-1) ?? request.rectifications.at(-1);
  const path = {
    id: request.id,
    questionId: question?.id ?? '',
    extensionId: extension?.id ?? '',
    rectificationId: rectification?.id ?? '',
    sequence: String(sequence),
  };
  const order = act && { act, input, isCorrection, path, ifVersion: request.version };
  const action = useAction(
    (sent: Order, headers) => shown.watch(sendAct(sent, { headers })),
    (after) => {
      showRequest(after);
      toast(t(`acts.${deed}.done`));
      forget();
      props.onClose();
    },
  );
  const preview = usePreview(order, shown, action.isPending || action.isSuccess);
  const set = (changes: Partial<ActInput>): void => {
    if (action.isError) action.reset();
    setInput((old) => ({ ...old, ...changes }));
  };
  const error = firstError(action.error, dayError, preview.error);
  const fields = { input, set, errors: errorsOf(error, isCorrection) };
  const isUploading = useIsUploading();
  /** Whether the act answers a matter of this kind. A correction shows its record instead. */
  const answers = (kind: string): boolean =>
    !isCorrection &&
    ['accept', 'decline', 'retract', 'answer'].some((verb) => act === `${verb}-${kind}`);

  return (
    <ConfirmDialog
      title={corrects ? t('acts.correct.title', { sequence }) : t(`acts.${name}.name`)}
      confirmLabel={t(`acts.${deed}.confirm`)}
      danger={order && isGrave(order)}
      // Nothing is confirmed before its consequence has been shown.
      disabled={!act || isUploading || way.isPending || preview.isLoading}
      action={{ isPending: action.isPending, error }}
      besideFields={ACT_FIELDS}
      onConfirm={() => order && action.mutate(order)}
      onClose={props.onClose}
      onDiscard={forget}
    >
      <BoundRequest shown={shown} />
      {corrects && <RecordedAct event={corrects} />}
      {!props.act && <WhoseAct input={input} set={set} />}
      {(isCorrection ? act !== 'dispatch' : !UNDATED.includes(props.act)) && (
        <OccurredOn {...fields} />
      )}
      {!props.act && standing && (
        <NativeSelect
          label={t('acts.fields.act')}
          required
          data={[
            { value: '', label: t('common.choose') },
            ...standing.actions.map((one) => ({
              value: one,
              label: t(`history.types.${ACT_ROUTES[one].records}`),
            })),
          ]}
          value={act ?? ''}
          onChange={({ currentTarget }) => setChosenAct(currentTarget.value)}
        />
      )}
      {!act && standing?.deadline === null && <Note>{t('acts.record.closedByThen')}</Note>}
      {answers('question') && question && (
        <QuestionChoice questions={questions} chosen={question} onChoose={setQuestionId} />
      )}
      {answers('extension') && extension && <Proposal extension={extension} />}
      {answers('rectification') && rectification && <Rectification rectification={rectification} />}
      {name === 'dispatch' && <WaitingLetter request={request} sequence={sequence} />}
      {act === 'confirm' &&
        request.holds.map(({ code, message }) => (
          <Note key={code} kind="warning">
            {message}
          </Note>
        ))}
      {act === 'confirm' && <PeerDifference request={request} />}
      {order && (
        <>
          <EntryFields {...order} lastDay={(standing ?? request).deadline?.lastDay} {...fields} />
          <Consequence
            request={request}
            after={act === 'comment' || error ? undefined : preview.data}
            grave={isGrave(order)}
          >
            {t(`acts.${isCorrection ? 'correct' : act}.effect`)}{' '}
            {input.onBehalfOf && t('acts.record.marked')}
          </Consequence>
        </>
      )}
    </ConfirmDialog>
  );
}
