import { Button, Code, CopyButton, Stack } from '@mantine/core';
import { IconCheck, IconCopy } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';

/** Something shown once, to be copied. One click selects it whole. */
export function SecretBox({ value }: { value: string }): ReactNode {
  const { t } = useTranslation();
  const style = { userSelect: 'all', whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' } as const;
  return (
    <Stack gap="xs" align="flex-start">
      <Code block w="100%" fz="sm" bg="gray.1" style={style}>
        {value}
      </Code>
      {/* A browser has no clipboard to offer on a plain-HTTP intranet address. */}
      {isSecureContext && (
        <CopyButton value={value} timeout={3000}>
          {({ copied, copy }) => {
            const Picture = copied ? IconCheck : IconCopy;
            return (
              <Button
                variant="default"
                leftSection={<Picture size={16} aria-hidden />}
                onClick={copy}
              >
                {t(copied ? 'common.copied' : 'common.copy')}
              </Button>
            );
          }}
        </CopyButton>
      )}
    </Stack>
  );
}
