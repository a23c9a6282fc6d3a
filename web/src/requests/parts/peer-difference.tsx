import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Note } from '../../components/note';
import { codeText } from '../../i18n/problems';
import type { Request } from './request';

/** What the other side's own register holds, which whoever is about to confirm must read first. */
export function PeerDifference({ request: { peer, warnings } }: { request: Request }): ReactNode {
  const { t } = useTranslation();
  const warning = warnings.find(({ code }) => code === 'registers-differ');
  if (!warning || !peer) return null;
  const { standing, differences } = peer;
  return (
    <Note kind="danger" title={codeText(warning)}>
      {standing && t('peer.history.standing', { status: t(`status.${standing.status}`) })}{' '}
      {differences.map(({ message }) => message).join(' ')}
      {standing?.conditions && <p className="quotation user-text">{standing.conditions}</p>}
    </Note>
  );
}
