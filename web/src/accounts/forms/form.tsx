import { Button, Group, Stack } from '@mantine/core';
import type { FormEvent, ReactNode } from 'react';
import { ProblemAlert } from '../../components/problem-alert';

/** Fields over one button. `aside` stands opposite the button. */
export function Form(props: {
  action: { isPending: boolean; error: unknown };
  besideFields: readonly string[];
  submitLabel: string;
  onSubmit: () => void;
  /** For a page whose filled button is elsewhere. */
  secondary?: boolean;
  aside?: ReactNode;
  children: ReactNode;
}): ReactNode {
  const { action } = props;
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    if (!action.isPending) props.onSubmit();
  };
  return (
    <form method="post" onSubmit={submit}>
      <Stack maw={600}>
        {props.children}
        <ProblemAlert error={action.error} besideFields={props.besideFields} />
        <Group justify="space-between">
          <Button
            type="submit"
            variant={props.secondary ? 'default' : undefined}
            loading={action.isPending}
          >
            {props.submitLabel}
          </Button>
          {props.aside}
        </Group>
      </Stack>
    </form>
  );
}
