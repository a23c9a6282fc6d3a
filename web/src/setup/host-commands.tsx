import { Button, Radio, SimpleGrid, Stack, Text, TextInput } from '@mantine/core';
import { useQueryClient } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { shellWord } from '../../../src/platform/settings/shell-word';
import { SecretBox } from '../components/secret-box';
import type { Setup } from './steps';

/** What was typed, as one argument. The command refuses the stand-in for an empty field. */
function argument(typed: string, standIn: string): string {
  return shellWord(typed.trim() || standIn);
}

function Command({ line, children }: { line: string; children: ReactNode }): ReactNode {
  const { t } = useTranslation();
  const queryClient = useQueryClient();
  return (
    <>
      <Text size="sm">
        {t('setup.forHost')} {children}
      </Text>
      <SecretBox value={line} />
      {line.includes(':?}') && <Text size="sm">{t('setup.variables')}</Text>}
      <div>
        <Button variant="default" onClick={() => void queryClient.invalidateQueries()}>
          {t('setup.checkAgain')}
        </Button>
      </div>
    </>
  );
}

export function MailCommand({ setup }: { setup: Setup }): ReactNode {
  const { t } = useTranslation();
  const [server, setServer] = useState('');
  const [sender, setSender] = useState(setup.mailbox ?? '');
  const typed = server.trim() || 'HOST:PORT';
  const url = shellWord(typed.includes('://') ? typed : `smtp://${typed}`);
  const variables = `BIDASOA_SMTP_URL=${url} BIDASOA_MAIL_FROM=${argument(sender, 'ADDRESS')}`;
  return (
    <Stack gap="sm" mt="sm">
      <SimpleGrid cols={{ base: 1, sm: 2 }}>
        <TextInput
          label={t('setup.mail.server')}
          placeholder="smtp.example.org:587"
          maxLength={200}
          value={server}
          onChange={(event) => setServer(event.currentTarget.value)}
        />
        <TextInput
          label={t('setup.mail.sender')}
          inputMode="email"
          maxLength={254}
          value={sender}
          onChange={(event) => setSender(event.currentTarget.value)}
        />
      </SimpleGrid>
      <Command line={`${variables} ${setup.commands.serve}`}>{t('setup.mail.how')}</Command>
    </Stack>
  );
}

export function NeighbourCommand({ setup }: { setup: Setup }): ReactNode {
  const { t } = useTranslation();
  const ways = [
    'inviteNeighbour' as const,
    ...(setup.neighbour === 'invited' ? ['renewLink' as const] : []),
    'byCorrespondence' as const,
  ];
  const [way, setWay] = useState<(typeof ways)[number]>('inviteNeighbour');
  const [email, setEmail] = useState('');
  const [name, setName] = useState('');
  const asksName = way === 'inviteNeighbour';
  const flags = `--email ${argument(email, 'ADDRESS')}${asksName ? ` --name ${argument(name, '')}` : ''}`;
  return (
    <Stack gap="sm" mt="sm">
      <Radio.Group
        aria-label={t('setup.neighbour.title')}
        value={way}
        onChange={(value) => setWay(value as typeof way)}
      >
        <Stack gap="xs">
          {ways.map((value) => (
            <Radio key={value} value={value} label={t(`setup.neighbour.${value}.label`)} />
          ))}
        </Stack>
      </Radio.Group>
      <SimpleGrid cols={{ base: 1, sm: 2 }}>
        <TextInput
          label={t(`setup.neighbour.${way === 'byCorrespondence' ? 'mailbox' : 'email'}`)}
          inputMode="email"
          maxLength={254}
          value={email}
          onChange={(event) => setEmail(event.currentTarget.value)}
        />
        {asksName && (
          <TextInput
            label={t('setup.neighbour.name')}
            maxLength={100}
            value={name}
            onChange={(event) => setName(event.currentTarget.value)}
          />
        )}
      </SimpleGrid>
      <Command line={`${setup.commands[way]} ${flags}`}>{t(`setup.neighbour.${way}.how`)}</Command>
    </Stack>
  );
}
