import { addDays } from '../../../domain/procedure/calendar';
import type { Letters, LetterSetting } from '../catalogue';
import { names } from './names';

const ANNEX = 'el anexo 3 del Acuerdo de 21 de octubre de 2010';

const requests = ({ n, count }: LetterSetting): string =>
  n(
    'la solicitud de coordinación que se indica a continuación',
    `las ${count} solicitudes de coordinación que se indican a continuación`,
  );

export const letters: Letters = {
  salutation: 'Señoras y señores:',
  closing: 'Les rogamos acepten el testimonio de nuestra consideración más distinguida.',
  request: ({ reference, neighbourReference: theirs, station, replaces }) =>
    `${reference}${theirs ? ` (su referencia ${theirs})` : ''}, estación «${station.name}»${replaces ? `, en sustitución de ${replaces}` : ''}.`,
  forEach: (detail) => `Para cada una de las solicitudes siguientes: ${detail}`,
  quote: (text) => `«${text}»`,
  running: (lastDay) => `Último día del plazo: ${lastDay}.`,
  exact: 'Esa fecha es exacta: no se traslada al siguiente día hábil.',
  repeats: (reference) =>
    `Misma posición, portadora y acimut que ${reference}, a la que no sustituye.`,
  more: (count) => `Y ${count} más, en la tabla adjunta.`,
  enclosure:
    'Se adjunta el archivo en formato T/R 25-08. Cuando ese formato abrevia o redondea un valor, prevalece la presente carta.',
  forTheRecord: {
    subject: (subject) => `${subject} (para constancia)`,
    notice: (day, enteredOn) =>
      `Para constancia: este documento, emitido el ${enteredOn}, recoge un acto realizado el ${day} por otra vía. No es el envío original ni abre un nuevo plazo. Si no recibieron ese envío, les rogamos que nos lo comuniquen de inmediato. El acto consta en los términos siguientes.`,
  },
  acts: {
    lodged: {
      subject: ({ n }) => n('Solicitud de coordinación', 'Solicitudes de coordinación'),
      paragraphs: (s) => [
        `De conformidad con ${ANNEX}, ${s.sender} les presenta, el ${s.day}, ${requests(s)}.`,
        'Les rogamos que nos notifiquen el resultado de su evaluación en el plazo indicado. En su defecto, se les podrá enviar un recordatorio, tras el cual su silencio equivaldrá a un acuerdo.',
      ],
      detail: ({ lastDay }, { day }) => `Se espera respuesta a más tardar el ${day(lastDay)}.`,
    },
    'reminder-sent': {
      subject: () => 'Recordatorio',
      paragraphs: (s) => [
        `No se ha recibido respuesta, en el plazo previsto, a ${requests(s)}. La presente carta, que ${s.sender} les envía el ${s.day}, constituye el recordatorio previsto en ${ANNEX}.`,
        `A falta de respuesta en el plazo indicado, ${s.n('la solicitud se considerará positiva y la asignación podrá', 'las solicitudes se considerarán positivas y las asignaciones podrán')} ponerse en servicio con las características notificadas.`,
      ],
      detail: ({ lastDay }, { day, lodgedOn }) =>
        `Presentada el ${day(lodgedOn)}. Si no se recibe respuesta a más tardar el ${day(lastDay)}, se considerará positiva el ${day(addDays(lastDay, 1))}.`,
    },
    responded: {
      subject: () => 'Resultado de la evaluación',
      paragraphs: (s) => [
        `De conformidad con ${ANNEX}, ${s.sender} ha evaluado ${requests(s)} y les notifica el resultado el ${s.day}.`,
      ],
      detail: ({ outcome }, { day, lodgedOn }) =>
        `Presentada el ${day(lodgedOn)}. Resultado: ${names.statuses[outcome].toLowerCase()}.`,
    },
    'question-asked': {
      subject: () => 'Petición de información complementaria',
      paragraphs: (s) => [
        `Como permite ${ANNEX}, ${s.sender} les pide información complementaria sobre ${requests(s)}.`,
        'La presente carta no constituye una respuesta ni modifica ningún plazo.',
      ],
    },
    'question-answered': {
      subject: () => 'Información complementaria',
      paragraphs: (s) => [
        `De conformidad con ${ANNEX}, ${s.sender} les remite la información que pidieron sobre ${requests(s)}.`,
        'La presente carta no modifica ningún plazo.',
      ],
    },
    'extension-proposed': {
      subject: () => 'Propuesta de prórroga',
      paragraphs: (s) => [
        `Según ${ANNEX}, los plazos pueden prorrogarse de mutuo acuerdo. En su virtud, ${s.sender} les propone una prórroga para ${requests(s)}.`,
        'El plazo en curso no cambia mientras no se reciba su consentimiento.',
      ],
      detail: ({ period, until }, { day }) =>
        `El ${names.periods[period]} se prorrogaría hasta el ${day(until)} inclusive.`,
    },
    'extension-accepted': {
      subject: () => 'Consentimiento a una prórroga',
      paragraphs: (s) => [
        `De conformidad con ${ANNEX}, ${s.sender} da su consentimiento, el ${s.day}, a la prórroga que propusieron para ${requests(s)}.`,
      ],
      detail: ({ period, until }, { day }) =>
        `El ${names.periods[period]} queda prorrogado hasta el ${day(until)} inclusive.`,
    },
    'extension-declined': {
      subject: () => 'Rechazo de una prórroga',
      paragraphs: (s) => [
        `En relación con ${ANNEX}, ${s.sender} no da su consentimiento a la prórroga que propusieron para ${requests(s)}.`,
      ],
    },
    'extension-retracted': {
      subject: () => 'Retirada de una propuesta de prórroga',
      paragraphs: (s) => [
        `En relación con ${ANNEX}, ${s.sender} retira la prórroga que había propuesto para ${requests(s)}.`,
      ],
    },
    'deemed-positive': {
      subject: ({ n }) => n('Solicitud considerada positiva', 'Solicitudes consideradas positivas'),
      paragraphs: (s) => [
        `No se ha recibido respuesta en el plazo que siguió al recordatorio. De conformidad con ${ANNEX}, ${s.sender} considera ${s.n('positiva', 'positivas')}, a partir del ${s.day}, ${requests(s)}.`,
      ],
      detail: ({ lastDay }, { day }) => `El plazo del recordatorio terminó el ${day(lastDay)}.`,
    },
    withdrawn: {
      subject: () => 'Retirada',
      paragraphs: (s) => [
        `En relación con ${ANNEX}, ${s.sender} retira, el ${s.day}, ${requests(s)}. Ya no se espera respuesta.`,
      ],
    },
    'service-entered': {
      subject: () => 'Puesta en servicio',
      paragraphs: (s) => [
        `En relación con ${ANNEX}, ${s.sender} les comunica la puesta en servicio, con las características notificadas, correspondiente a ${requests(s)}.`,
      ],
      detail: ({ date }, { day }) => `En servicio desde el ${day(date)}.`,
    },
    'service-ended': {
      subject: () => 'Cese del servicio',
      paragraphs: (s) => [
        `En relación con ${ANNEX}, ${s.sender} les comunica el cese del servicio, o la renuncia a la asignación si nunca se utilizó, correspondiente a ${requests(s)}. ${s.n('Esta asignación puede', 'Estas asignaciones pueden')} suprimirse de sus registros.`,
      ],
      detail: ({ date }, { day }) => `Asignación suprimida el ${day(date)}.`,
    },
    'struck-out': {
      subject: () => 'Corrección del registro',
      paragraphs: (s) => [
        `En relación con ${ANNEX}, ${s.sender} les comunica que ha tachado una anotación hecha por error en ${requests(s)}.`,
        'Si esa anotación era correcta, les rogamos que nos lo comuniquen de inmediato.',
      ],
      detail: (_, { day, entry, struck, correction }) =>
        `Anotación tachada: ${struck}.${correction ? ` Anotación que la sustituye: ${correction}.` : ''} Estado de la solicitud: ${entry.clearance === 'held' ? 'en suspenso' : names.statuses[entry.status].toLowerCase()}.${entry.lastDay ? ` Último día del plazo: ${day(entry.lastDay)}.` : ''}`,
    },
    'message-dismissed': {
      subject: () => 'Curso dado a su mensaje',
      paragraphs: (s) => [
        `Tras leer su mensaje, y por el motivo que se indica a continuación, ${s.sender} no aprecia en él una respuesta, en el sentido que prevé ${ANNEX}, sobre ${requests(s)}.`,
        'Los plazos no cambian. Si su intención era responder, les rogamos que nos lo comuniquen de inmediato.',
      ],
      detail: ({ receivedOn }, { day }) => `Mensaje recibido el ${day(receivedOn)}.`,
    },
    confirmed: {
      subject: () => 'Confirmación',
      paragraphs: (s) => [
        `Pese a una corrección o a un escrito tardío, ${s.sender} confirma que, de conformidad con ${ANNEX}, considera su silencio al término del plazo del recordatorio como un acuerdo sobre ${requests(s)}.`,
        'Si no están conformes, les rogamos que nos lo comuniquen de inmediato.',
      ],
    },
    'rectification-proposed': {
      subject: () => 'Propuesta de rectificación',
      paragraphs: (s) => [
        `En relación con ${ANNEX}, ${s.sender} les propone rectificar el resultado registrado para ${requests(s)}.`,
        'Ese resultado no cambia mientras no se reciba su consentimiento.',
      ],
      detail: ({ outcome }) => `Resultado propuesto: ${names.statuses[outcome].toLowerCase()}.`,
    },
    'rectification-accepted': {
      subject: () => 'Consentimiento a una rectificación',
      paragraphs: (s) => [
        `En relación con ${ANNEX}, ${s.sender} da su consentimiento a la rectificación que propusieron para ${requests(s)}. Todo certificado anterior queda sin efecto.`,
      ],
      detail: ({ outcome }) => `Nuevo resultado: ${names.statuses[outcome].toLowerCase()}.`,
    },
    'rectification-declined': {
      subject: () => 'Rechazo de una rectificación',
      paragraphs: (s) => [
        `En relación con ${ANNEX}, ${s.sender} no da su consentimiento a la rectificación que propusieron para ${requests(s)}. El resultado no cambia.`,
      ],
    },
    'rectification-retracted': {
      subject: () => 'Retirada de una propuesta de rectificación',
      paragraphs: (s) => [
        `En relación con ${ANNEX}, ${s.sender} retira la rectificación que había propuesto para ${requests(s)}. El resultado no cambia.`,
      ],
    },
  },
};
