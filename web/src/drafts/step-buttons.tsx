import { Button } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useIsStaff } from '../api/session';
import { type Draft, sitesOf } from './queries';
import { LodgeDialog, ReturnDialog, type Selection, WithdrawDialog } from './step-dialogs';

const DIALOGS = { return: ReturnDialog, lodge: LodgeDialog, withdraw: WithdrawDialog };
type Step = keyof typeof DIALOGS;

export function selectionOf(drafts: Draft[]): Selection {
  const asOf =
    drafts
      .map(({ submittedAt }) => submittedAt)
      .sort()
      .at(-1) ?? '';
  const names = sitesOf(drafts).map(({ name }) => name);
  return {
    drafts: { ids: drafts.map(({ id }) => id) },
    count: drafts.length,
    asOf,
    names,
  };
}

/** The steps that this user's role takes on drafts that are still open. */
export function StepButtons({
  selection,
  whole,
  onDone,
}: {
  selection: Selection;
  whole?: boolean;
  onDone?: () => void;
}): ReactNode {
  const { t } = useTranslation();
  const steps: Step[] = useIsStaff() ? ['return', 'lodge'] : ['withdraw'];
  // The dialog keeps the selection that was on the page when it opened.
  const [open, setOpen] = useState<{ step: Step; selection: Selection }>();
  const Dialog = open && DIALOGS[open.step];
  return (
    <>
      {steps.map((step) => (
        <Button
          key={step}
          variant={step === 'lodge' ? 'filled' : 'default'}
          disabled={selection.count === 0}
          onClick={() => setOpen({ step, selection })}
        >
          {t(`drafts.${step}.${whole ? 'all' : 'button'}`)}
        </Button>
      ))}
      {Dialog && (
        <Dialog
          selection={open.selection}
          onClose={() => setOpen(undefined)}
          onDone={() => {
            setOpen(undefined);
            onDone?.();
          }}
        />
      )}
    </>
  );
}
