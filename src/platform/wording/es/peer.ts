import type { Notices, PeerWords } from '../catalogue';

export const peer: PeerWords = {
  signedByIt: 'Este acto está firmado por esa Administración.',
  standing: ({ actor, status, lastDay }) =>
    `${actor} la tiene así en su propio registro: ${status}${lastDay && `, con último día el ${lastDay}`}.`,
  differ: 'Los dos registros difieren',
  differences: {
    station: 'Los dos registros recogen características distintas con esta referencia.',
    outcome: 'Los dos registros no recogen el mismo estado, o no las mismas condiciones.',
    'last-day': 'Los dos registros no recogen el mismo último día.',
    late: 'La solicitud o el recordatorio llegó cuando su plazo ya había terminado.',
    service: 'Los dos registros no recogen las mismas fechas de servicio.',
    unapplied: 'La parte que recibió un acto firmado no ha podido registrarlo.',
    attachment: 'Un archivo adjunto no ha llegado, o no es el que se firmó.',
    terms: 'Los dos registros aplican plazos distintos a esta solicitud.',
    replaces: 'La solicitud a la que esta sustituye solo está vinculada a ella en un registro.',
    'no-receipt': 'Una carta firmada lleva tres días sin acuse de recibo.',
  },
  overruled:
    'La solicitante ha confirmado el resultado de su propio registro en contra de lo firmado por la otra Administración. La discrepancia persiste.',
  conditions: ({ text }) => `Sus condiciones son: «${text}».`,
  settled: {
    title: 'Los dos registros vuelven a coincidir',
    text: 'El punto impugnado queda resuelto.',
  },
  statement: {
    title: 'Acuse de recibo firmado',
    text: 'El archivo adjunto indica a su instalación lo que la nuestra ha recibido y enviado, y el estado de cada solicitud en nuestro registro. No requiere respuesta de ningún funcionario.',
  },
};

export const peerEvents = {
  receipt: {
    title: 'Acuse de recibo firmado',
    text: ({ actor }) => `${actor} ha firmado el estado de esta solicitud en su propio registro.`,
  },
  countersigned: {
    title: 'Acto registrado firmado',
    text: ({ actor, entries }) =>
      `${actor} ha firmado un acto que ya estaba registrado: ${entries}.`,
  },
  unapplied: {
    title: 'Acto firmado no aplicado',
    text: ({ actor, entries }) =>
      `${actor} ha firmado un acto que llegó tarde, se cruzó con uno nuestro o no es admisible aquí: ${entries}. Se conserva en el historial y no modifica ninguna fecha.`,
  },
  'receipt-missing': {
    title: 'Sin acuse de recibo en tres días',
    text: ({ actor, entries }) =>
      `${actor} no ha acusado recibo de: ${entries}. Se está enviando de nuevo. La falta de acuse no deja nada en suspenso.`,
  },
} satisfies Partial<Notices['events']>;
