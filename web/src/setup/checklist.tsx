import { Button, Group, Text } from '@mantine/core';
import { IconCheck, IconCircleDashed, IconHourglass } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { Panel } from '../components/panel';
import { Tag } from '../components/tag';
import classes from './checklist.module.css';
import { MailCommand, NeighbourCommand } from './host-commands';
import { countDone, type Setup, stateOf, type Step, STEPS } from './steps';

const LOOKS = {
  toDo: { tone: 'blue', icon: IconCircleDashed },
  invited: { tone: 'yellow', icon: IconHourglass },
  done: { tone: 'green', icon: IconCheck },
} as const;

/** The page on which an admin takes a step, or the command with which the server's host does. */
const WAYS: Record<Step, { to?: string; command?: (props: { setup: Setup }) => ReactNode }> = {
  colleagues: { to: '/settings/users' },
  operators: { to: '/settings/operators' },
  mailbox: { to: '/settings/administration' },
  mail: { command: MailCommand },
  neighbour: { command: NeighbourCommand },
};

function StepItem({ setup, step }: { setup: Setup; step: Step }): ReactNode {
  const { t } = useTranslation();
  const [isOpen, setOpen] = useState(false);
  const state = stateOf(setup, step);
  const { to, command: Command } = WAYS[step];
  const isDone = state === 'done';
  const text = step === 'neighbour' && isDone ? setup.neighbour : state;
  const action = t(`setup.${step}.action`);
  return (
    <li>
      <div className={classes.step}>
        <div>
          <Group gap="2px 8px">
            <Text fw={600}>{t(`setup.${step}.title`)}</Text>
            <Tag {...LOOKS[state]}>{t(`setup.states.${state}`)}</Tag>
          </Group>
          <Text size="sm" c="dimmed" className="user-text">
            {t(`setup.${step}.${text}`, { mailbox: setup.mailbox })}
          </Text>
        </div>
        {!isDone && to && (
          <Button component={Link} to={to} variant="default">
            {action}
          </Button>
        )}
        {!isDone && Command && (
          <Button variant="default" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
            {action}
          </Button>
        )}
      </div>
      {!isDone && isOpen && Command && <Command setup={setup} />}
    </li>
  );
}

/** `children` are the panel's buttons. */
export function Checklist({ setup, children }: { setup: Setup; children: ReactNode }): ReactNode {
  const { t } = useTranslation();
  return (
    <Panel
      title={t('setup.title')}
      description={t('setup.progress', { done: countDone(setup), total: STEPS.length })}
      actions={children}
      flush
    >
      <ol className={classes.steps}>
        {STEPS.map((step) => (
          <StepItem key={step} setup={setup} step={step} />
        ))}
      </ol>
    </Panel>
  );
}
