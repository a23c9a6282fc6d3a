import { type FormEvent, useRef } from 'react';
import { useTranslation } from 'react-i18next';
import { useNavigate } from 'react-router';
import type { Country } from '../../../src/domain/procedure/parties';
import { api, call, type Schemas } from '../api/client';
import { isRefusal } from '../api/problem';
import { useMe } from '../api/session';
import { useAction } from '../api/use-action';
import { named } from '../attachments/attachment-field';
import { toast } from '../components/toast';
import type { Shown } from '../requests/acts/shown-request';
import { requestAddress } from '../requests/parts/request';
import type { StationForm } from '../station/use-station-form';
import type { Details } from './party-fields';

type Lodging = Schemas['LodgeDto'];

/** The absent side has no admin here to add its operators, so each is added with its first request. */
async function addTheirOperator({ onBehalfOf, operator }: Lodging): Promise<void> {
  if (!onBehalfOf || !operator) return;
  try {
    await api.POST('/api/v1/operators', { body: { name: operator, onBehalfOf } });
  } catch (error) {
    const isKnown = isRefusal(error) && error.status === 409;
    if (!isKnown) throw error;
  }
}

/** Checks the form, lodges it once, and opens the new request. */
export function useLodging({
  form,
  details,
  storageKey,
  onLodged,
  onBehalfOf,
  replaced,
}: {
  form: StationForm;
  details: Details;
  onBehalfOf: Country | undefined;
  replaced: Shown | undefined;
  storageKey: string;
  onLodged: () => void;
}): { lodge: { isPending: boolean; error: unknown }; submit: (event: FormEvent) => Promise<void> } {
  const { t } = useTranslation();
  const navigate = useNavigate();
  const lodge = useAction(
    async ({ operator, reason, ...common }: Lodging & { reason?: string }, headers) => {
      if (replaced) {
        const { id, version: ifVersion } = replaced.request;
        const [params, body] = [{ path: { id } }, { ...common, reason, ifVersion }];
        return replaced.watch(
          call(api.POST('/api/v1/requests/{id}/replacement', { params, body, headers })),
        );
      }
      const body = { ...common, operator };
      await addTheirOperator(body);
      return call(api.POST('/api/v1/requests', { body, headers }));
    },
    (request) => {
      onLodged();
      toast(t('lodge.done', { reference: request.reference }));
      void navigate(requestAddress(request));
    },
    `${useMe().id} ${storageKey} attempt`,
  );

  // The second click of a double click comes while the first is still being checked.
  const sending = useRef(false);
  const release = (): void => {
    sending.current = false;
  };
  const submit = async (event: FormEvent): Promise<void> => {
    event.preventDefault();
    if (sending.current) return;
    sending.current = true;
    const station = await form.check();
    if (!station) return release();
    const body = {
      onBehalfOf,
      reason: replaced && !replaced.request.outcome ? details.reason : undefined,
      station,
      operator: details.operator.trim() || undefined,
      occurredOn: details.occurredOn || undefined,
      theirReference: details.theirReference.trim() || undefined,
      attachments: named(details.attachments),
    };
    lodge.mutate(body, { onError: release });
  };
  return { lodge, submit };
}
