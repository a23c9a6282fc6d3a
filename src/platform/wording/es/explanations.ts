import type { Explanations } from '../catalogue';

export const explanations: Explanations = {
  period: (period, startsOn, days, lastDay) =>
    `${period === 'response' ? 'La solicitud se presentó' : 'El recordatorio se emitió'} el ${startsOn}. Ese día no cuenta: los ${days} días naturales del plazo ${period === 'response' ? 'de respuesta' : 'del recordatorio'} corren hasta el ${lastDay} inclusive, hora de París y de Madrid.`,
  periodFromDispatch: (period, startsOn, days, lastDay) =>
    `${period === 'response' ? 'La solicitud' : 'El recordatorio'} se expidió el ${startsOn}. Ese día no cuenta: los ${days} días naturales del plazo ${period === 'response' ? 'de respuesta' : 'del recordatorio'} corren hasta el ${lastDay} inclusive, hora de París y de Madrid.`,
  exact: 'Esa fecha es exacta y no se traslada.',
  rolledOver: (lastDay) => `Al no ser día hábil, el plazo se traslada al ${lastDay}.`,
  extended: (until, proposer, consenter, on) =>
    `Se prorrogó hasta el ${until}: ${proposer} lo propuso y ${consenter} dio su consentimiento el ${on}.`,
  awaitingResponse: (affected, lastDay, requester, reminderFrom) =>
    `${affected} debe responder a más tardar el ${lastDay}. De no hacerlo, ${requester} podrá enviar un recordatorio a partir del ${reminderFrom}.`,
  overdue: (affected, requester, deemedFrom) =>
    `${affected} no ha respondido en plazo y aún puede hacerlo. ${requester} puede enviar el recordatorio: sin él, el silencio nunca equivale a un acuerdo. Si se envía hoy, la solicitud podrá considerarse positiva el ${deemedFrom}.`,
  reminded: (affected, lastDay, deemedFrom) =>
    `Sin respuesta de ${affected} a más tardar el ${lastDay}, esta solicitud se considerará positiva el ${deemedFrom}.`,
  extensionPending: (other, until) =>
    `Se pide a ${other} que consienta una prórroga hasta el ${until}; mientras tanto no cambia ninguna fecha.`,
  questionsOpen: (requester, count) =>
    `${requester} debe contestar ${count === 1 ? 'una pregunta' : `${count} preguntas`}, lo que no cambia ninguna fecha.`,
  agreed: (affected, on) => `${affected} dio su acuerdo el ${on}.`,
  agreedWithConditions: (affected, on) => `${affected} dio su acuerdo con condiciones el ${on}.`,
  refused: (affected, on) =>
    `${affected} denegó la solicitud el ${on}. La estación no puede ponerse en servicio al amparo de esta solicitud.`,
  deemedPositive: (on) =>
    `Al no recibirse respuesta en el plazo del recordatorio, la solicitud se considera positiva desde el ${on}.`,
  withdrawn: (requester, on) => `${requester} retiró la solicitud el ${on}.`,
  struckOut: (on) => `Esta solicitud se registró por error y se tachó el ${on}.`,
  mayGoOnAir: (requester) =>
    `La estación puede ponerse en servicio en consecuencia; ${requester} registra entonces la fecha.`,
  inService: (from) => `La estación entró en servicio el ${from}.`,
  serviceEnded: (on) => `La estación cesó en el servicio el ${on} y ya no debe emitir.`,
  givenUp: (on) => `Se renunció a este acuerdo el ${on}, por lo que la estación no debe emitir.`,
  superseded: (reference) => `La solicitud ${reference} la ha sustituido después.`,
  rectified: 'Este resultado procede de una rectificación consentida por ambas Administraciones.',
  rectificationPending: (other) =>
    `Se pide a ${other} que consienta una rectificación de este resultado; mientras tanto no cambia nada.`,
  held: 'Está en suspenso, y la estación no debe emitir.',
  willBeHeld: 'Tal como están las cosas, el silencio no daría luz verde a la estación.',
  holds: {
    'not-dispatched':
      'La solicitud o el recordatorio no se ha expedido a la otra Administración. La solicitante debe enviar la carta y registrar su expedición.',
    'after-correction':
      'El silencio solo cuenta porque se tachó o corrigió una anotación. La solicitante debe confirmar que es correcto.',
    disputed:
      'La otra Administración ha firmado un acto o un acuse de recibo que contradice este resultado, o escribió tras el vencimiento, antes de que se registrara una expedición que faltaba. La solicitante debe registrar ese acto o confirmar el resultado, o ambas deben rectificarlo.',
    'reply-waiting':
      'Hay un mensaje de la otra Administración pendiente de tramitar, o el buzón no se ha leído desde el vencimiento. La solicitante debe registrar o descartar lo que llegó a tiempo.',
    'agreement-ended':
      'La solicitud se presentó tras el fin del Acuerdo, por lo que el silencio no equivale a un acuerdo.',
  },
};
