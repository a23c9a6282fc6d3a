import type { Certificates } from '../catalogue';
import { names } from './names';

const ON_AIR =
  'La asignación puede ponerse en servicio con las características indicadas más abajo';
const VOID = 'Ya no puede invocarse.';

export const certificates: Certificates = {
  outcomes: {
    agreed: ({ affected, on }) => `El ${on}, ${affected} dio su acuerdo.`,
    'agreed-with-conditions': ({ affected, on }) =>
      `El ${on}, ${affected} dio su acuerdo con condiciones.`,
    refused: ({ affected, on }) => `El ${on}, ${affected} denegó la solicitud.`,
    'deemed-positive': ({ on }) =>
      `A falta de respuesta tras el recordatorio, la solicitud se considera positiva a partir del ${on}.`,
    withdrawn: ({ requester, on }) => `El ${on}, ${requester} retiró la solicitud.`,
    'struck-out': ({ on }) => `Registrada por error, la solicitud se tachó el ${on}.`,
    rectified: ({ on, status }) =>
      `El ${on}, ambas Administraciones rectificaron el resultado de mutuo acuerdo: ${status}.`,
  },
  effects: {
    cleared: `${ON_AIR}.`,
    'cleared-with-conditions': `${ON_AIR}, respetando esas condiciones.`,
    held: 'Este acuerdo tácito está en suspenso: este certificado no permite la puesta en servicio.',
    'not-cleared': 'Este certificado no permite la puesta en servicio.',
  },
  holds: {
    'not-dispatched': 'No consta la expedición de la solicitud o del recordatorio.',
    'after-correction': 'Solo resulta de una anotación tachada o corregida, y no se ha confirmado.',
    disputed:
      'La Administración afectada escribió tras el vencimiento, antes de que se registrara una expedición que faltaba.',
    'agreement-ended': 'La solicitud se presentó tras el fin del Acuerdo.',
  },
  lodgedAfterTheEnd: (on) =>
    `El Acuerdo había terminado el ${on} (sección 8): esta solicitud, presentada después, no se rige por él.`,
  termsOnOneSidesWord:
    'Los plazos revisados que se aplican se basan en la declaración de una sola Administración.',
  dispatchedWithAct: (means) => `Expedición el mismo día, ${means}.`,
  notDispatched: 'No consta su expedición.',
  exact: 'Esa fecha es exacta, sin traslado.',
  superseded: {
    'set-aside': (on) =>
      `El resultado que acreditaba este certificado quedó sin efecto el ${on}, a raíz de un acto registrado o tachado con posterioridad. ${VOID}`,
    'struck-out': (on) => `El acto que acreditaba este certificado se tachó el ${on}. ${VOID}`,
    rectified: (on) =>
      `El resultado que acreditaba este certificado se rectificó de mutuo acuerdo el ${on}. ${VOID}`,
    'service-ended': (on) =>
      `La asignación terminó el ${on}, por cese del servicio o por renuncia. Este certificado ya no puede invocarse.`,
    replaced: (on, reference) =>
      `Desde el ${on}, la solicitud ${reference} sustituye a esta. Su certificado ocupa el lugar del presente documento.`,
  },
  steps: {
    lodged: ({ lastDay }, { by, day }) =>
      `Solicitud presentada por ${by}. Plazo de respuesta hasta el ${day(lastDay)}.`,
    responded: ({ outcome }, { by }) =>
      `Respuesta de ${by}: ${names.statuses[outcome].toLowerCase()}.`,
    'question-asked': (_, { by }) => `Información complementaria pedida por ${by}.`,
    'question-answered': (_, { by }) => `Información facilitada por ${by}.`,
    'reminder-sent': ({ lastDay }, { by, day }) =>
      `Recordatorio emitido por ${by}. Plazo del recordatorio hasta el ${day(lastDay)}.`,
    'extension-proposed': ({ period, until }, { by, day }) =>
      `Prórroga del ${names.periods[period]} hasta el ${day(until)} propuesta por ${by}.`,
    'extension-accepted': ({ period, until }, { by, other, day }) =>
      `Consentimiento de ${by} a la propuesta de ${other}: el ${names.periods[period]} se prorroga hasta el ${day(until)}.`,
    'extension-declined': (_, { by }) => `Prórroga rechazada por ${by}.`,
    'extension-retracted': (_, { by }) => `Propuesta de prórroga retirada por ${by}.`,
    'deemed-positive': ({ lastDay }, { day }) =>
      `Sin respuesta al ${day(lastDay)}: solicitud considerada positiva.`,
    withdrawn: (_, { by }) => `Solicitud retirada por ${by}.`,
    'service-entered': ({ date }, { by, day }) =>
      `Puesta en servicio del ${day(date)} declarada por ${by}.`,
    'service-ended': ({ date }, { by, day }) =>
      `Cese del servicio del ${day(date)} declarado por ${by}.`,
    'set-aside': ({ events }, { name }) =>
      `${events.some(({ type }) => type === 'deemed-positive') ? 'Un acuerdo tácito anterior queda sin efecto, y también su certificado.' : 'Un acto anterior, que ya no es posible, queda sin efecto.'} Anotaciones sin efecto: ${events.map(name).join(', ')}.`,
    'struck-out': ({ event, reason, correctedBy }, { by, name }) =>
      `Anotación tachada por ${by}: ${name(event)}.${correctedBy ? ` Sustituida por: ${name({ sequence: correctedBy })}.` : ''} Motivo: «${reason}»`,
    dispatched: ({ event, means: how, to, lastDay }, { day, name, means }) =>
      `Expedición ${means(how)}${to ? ` (${to})` : ''}: ${name(event)}.${lastDay ? ` El plazo corre desde ese día hasta el ${day(lastDay)}.` : ''}`,
    'dispatch-undone': ({ event }, { name }) => `Carta no entregada: ${name(event)}.`,
    confirmed: ({ reason }, { by }) => `Acuerdo tácito confirmado por ${by}. Motivo: «${reason}»`,
    'rectification-proposed': ({ outcome, reason }, { by }) =>
      `Rectificación propuesta por ${by}: ${names.statuses[outcome].toLowerCase()}. Motivo: «${reason}»`,
    'rectification-accepted': ({ outcome }, { by }) =>
      `Consentimiento de ${by} a la rectificación: ${names.statuses[outcome].toLowerCase()}.`,
    'rectification-declined': (_, { by }) => `Rectificación rechazada por ${by}.`,
    'rectification-retracted': (_, { by }) => `Propuesta de rectificación retirada por ${by}.`,
  },
  late: 'Recibida tras el plazo de respuesta, sigue siendo válida.',
  reported: ({ on, by, person, operator }) =>
    `Comunicado el ${on} por el operador ${operator} (${person}) y registrado automáticamente en nombre de ${by}, sin revisión por un funcionario.`,
  recorded: ({ on, by, person, onBehalfOf, backed }) =>
    `Registrado el ${on} por ${by}${person ? ` (${person})` : ''}${onBehalfOf ? ` en nombre de ${onBehalfOf}` : ''}, ${backed ? 'con' : 'sin'} documento justificativo.`,
  // The signed Spanish text was not at hand, so these are not given as quotations from it.
  clauses: {
    response:
      'Anexo 3 (traducción del texto francés): la Administración afectada evalúa la solicitud de coordinación y debe notificar el resultado a la Administración solicitante en un plazo de 30 días.',
    silence:
      'Anexo 3 (traducción del texto francés): la Administración que no reciba respuesta en un plazo de 30 días desde el envío del recordatorio puede considerar positiva la solicitud de coordinación y poner en servicio la asignación con las características de la solicitud.',
    extension:
      'Anexo 3 (traducción): los plazos mencionados pueden prorrogarse por consentimiento mutuo de las Administraciones.',
    withdrawal:
      'El procedimiento del anexo 3 terminó sin evaluación ni acuerdo tácito. El Acuerdo no regula la retirada de una solicitud.',
  },
  revisedTerms: ({ responseDays, reminderDays, rollOver }) =>
    `Plazos revisados según la sección 7: ${responseDays} días para responder, ${reminderDays} días tras el recordatorio${rollOver ? ', con traslado al siguiente día hábil' : ''}.`,
  issued: (issuer, day) =>
    `Emitido por ${issuer} el ${day} a partir del registro, en días de París y Madrid. Para saber si sigue vigente, abra la dirección siguiente.`,
};
