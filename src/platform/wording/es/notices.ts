import type { Notices } from '../catalogue';
import { withArticle } from '../sentence';
import { names } from './names';

export const notices: Notices = {
  events: {
    lodged: {
      title: 'Solicitud presentada',
      text: ({ actor, on }) => `${actor} presentó esta solicitud de coordinación el ${on}.`,
    },
    agreed: {
      title: names.statuses.agreed,
      text: ({ actor, on }) => `${actor} dio su acuerdo el ${on}.`,
    },
    'agreed-with-conditions': {
      title: names.statuses['agreed-with-conditions'],
      text: ({ actor, on }) => `${actor} dio su acuerdo el ${on}, con condiciones.`,
    },
    refused: {
      title: names.statuses.refused,
      text: ({ actor, on }) => `${actor} denegó la solicitud el ${on}.`,
    },
    'question-asked': {
      title: 'Pregunta formulada',
      text: ({ actor, on }) => `${actor} pidió información complementaria el ${on}.`,
    },
    'question-answered': {
      title: 'Respuesta a una pregunta',
      text: ({ actor, on }) => `${actor} contestó a una pregunta el ${on}.`,
    },
    'reminder-offered': {
      title: 'Puede enviar el recordatorio',
      text: ({ day }) => `El plazo de respuesta terminó el ${day} sin respuesta.`,
    },
    'reminder-sent': {
      title: 'Recordatorio emitido',
      text: ({ actor, on, day }) =>
        `${actor} emitió el recordatorio el ${on}. Su plazo corre hasta el ${day} inclusive.`,
    },
    'extension-proposed': {
      title: 'Prórroga propuesta',
      text: ({ actor, on, day }) => `${actor} propuso el ${on} prorrogar el plazo hasta el ${day}.`,
    },
    'extension-accepted': {
      title: 'Prórroga aceptada',
      text: ({ actor, on, day }) =>
        `${actor} consintió el ${on} en prorrogar el plazo hasta el ${day}.`,
    },
    'extension-declined': {
      title: 'Prórroga rechazada',
      text: ({ actor, on }) => `${actor} rechazó la prórroga el ${on}. Ninguna fecha cambia.`,
    },
    'extension-retracted': {
      title: 'Propuesta de prórroga retirada',
      text: ({ actor, on }) =>
        `${actor} retiró su propuesta de prórroga el ${on}. Ninguna fecha cambia.`,
    },
    'deemed-positive': {
      title: 'Solicitud considerada positiva',
      text: ({ day, on }) =>
        `El plazo del recordatorio terminó el ${day}. Según el anexo 3, el silencio vale como acuerdo desde el ${on}.`,
    },
    withdrawn: {
      title: 'Solicitud retirada',
      text: ({ actor, on }) => `${actor} retiró la solicitud el ${on}.`,
    },
    'service-entered': {
      title: 'Puesta en servicio',
      text: ({ actor, day }) => `${actor} registró que la estación entró en servicio el ${day}.`,
    },
    'service-ended': {
      title: 'Cese del servicio',
      text: ({ actor, day }) =>
        `${actor} registró el cese del servicio con fecha de ${day}. La estación ya no debe emitir al amparo de esta solicitud, cuyo certificado queda sin efecto.`,
    },
    commented: {
      title: 'Comentario',
      text: ({ actor, on }) => `${actor} añadió un comentario el ${on}.`,
    },
    'set-aside': {
      title: 'Corrección: anotaciones sin efecto',
      text: ({ on, entries }) =>
        `A raíz de una anotación hecha el ${on}, queda sin efecto lo siguiente: ${entries}.`,
    },
    'struck-out': {
      title: 'Corrección: anotación tachada',
      text: ({ actor, entries }) => `${actor} tachó una anotación hecha por error: ${entries}.`,
    },
    dispatched: {
      title: 'Carta expedida',
      text: ({ on, means, entries }) => `Expedición el ${on}, ${means}: ${entries}.`,
    },
    'dispatch-undone': {
      title: 'Carta no entregada',
      text: ({ entries }) => `Esta carta no llegó y debe expedirse: ${entries}.`,
    },
    confirmed: {
      title: 'Acuerdo tácito confirmado',
      text: ({ actor, on }) =>
        `${actor} confirmó el ${on} que considera el silencio como un acuerdo.`,
    },
    'rectification-proposed': {
      title: 'Rectificación propuesta',
      text: ({ actor, on, outcome }) =>
        `${actor} propuso el ${on} rectificar así el resultado: ${outcome}. Nada cambia sin el consentimiento de la otra parte.`,
    },
    'rectification-accepted': {
      title: 'Resultado rectificado',
      text: ({ actor, on, outcome }) =>
        `${actor} consintió el ${on} en rectificar así el resultado: ${outcome}.`,
    },
    'rectification-declined': {
      title: 'Rectificación rechazada',
      text: ({ actor, on }) =>
        `${actor} rechazó la rectificación el ${on}. El resultado no cambia.`,
    },
    'rectification-retracted': {
      title: 'Propuesta de rectificación retirada',
      text: ({ actor, on }) =>
        `${actor} retiró su propuesta de rectificación el ${on}. El resultado no cambia.`,
    },
  },
  recordedFor: ({ recorder }) => `Este acto fue registrado en su nombre por ${recorder}.`,
  warnings: {
    response: {
      title: ({ lastDay }) => `Se espera respuesta a más tardar el ${lastDay}`,
      alert: ({ lastDay, deemed }) =>
        `Su plazo de respuesta termina el ${lastDay} a medianoche. Después podrá enviarse un recordatorio, y el silencio podría valer como acuerdo ya desde el ${deemed}.`,
    },
    reminder: {
      title: ({ lastDay }) => `El silencio valdrá como acuerdo después del ${lastDay}`,
      alert: ({ lastDay, deemed }) =>
        `Si no responde antes de que termine el ${lastDay}, su silencio valdrá como acuerdo el ${deemed} y la estación podrá entrar en servicio (anexo 3).`,
    },
  },
  lastWarning: ({ title }) => `Última alerta. ${title}`,
  agreementLost: {
    title: 'URGENTE: el acuerdo queda sin efecto',
    titleInService: 'URGENTE: estación en servicio sin acuerdo',
    alert:
      'El acuerdo para esta estación queda sin efecto. Por ahora, no debe entrar en servicio en virtud de esta solicitud.',
    alertInService: ({ since }) =>
      `Esta estación figura en servicio desde el ${since}, pero su acuerdo queda sin efecto. Nada en esta solicitud la autoriza ya a emitir: el operador y su Administración deben ponerse en contacto de inmediato.`,
  },
  agreementChanged: {
    title: 'Corrección: el acuerdo ha cambiado',
    alert:
      'El acuerdo para esta estación ya no es el que se le comunicó. Compruebe su fecha y sus posibles condiciones antes de emitir.',
    alertInService: ({ since }) =>
      `Esta estación figura en servicio desde el ${since}, pero su acuerdo ya no es el que se le comunicó. Compruebe de inmediato su fecha y sus posibles condiciones.`,
  },
  certificateSuperseded:
    'Cualquier certificado emitido antes para esta solicitud queda sin efecto.',
  held: {
    title: 'En suspenso: la estación no debe emitir',
    titleComing: 'El silencio no dará luz verde a esta estación',
    text: ({ day }) => `El plazo del recordatorio terminó el ${day} sin respuesta.`,
    alert: 'Tal como están las cosas, el silencio no da luz verde a esta estación.',
  },
  agreementActs: {
    'revision-proposed': {
      title: 'Revisión del acuerdo propuesta',
      text: ({ actor, from, terms }) =>
        `${actor} propone nuevos plazos a partir del ${from} (sección 7). Solo se aplicarán con el consentimiento de la otra Administración. ${terms}`,
    },
    'revision-accepted': {
      title: 'Revisión del acuerdo aceptada',
      text: ({ actor, from, terms }) =>
        `${actor} consintió en los nuevos plazos. Se aplican a las solicitudes presentadas desde el ${from}; las anteriores conservan los suyos. ${terms}`,
    },
    'revision-declined': {
      title: 'Revisión del acuerdo rechazada',
      text: ({ actor, from }) =>
        `${actor} rechazó los plazos propuestos a partir del ${from}. Nada cambia.`,
    },
    'revision-retracted': {
      title: 'Propuesta de revisión retirada',
      text: ({ actor, from }) =>
        `${actor} retiró los plazos que proponía a partir del ${from}. Nada cambia.`,
    },
    'notice-given': {
      title: 'Preaviso de retirada del acuerdo',
      text: ({ actor, ends }) =>
        `${actor} dio un preaviso de seis meses (sección 8). Desde el ${ends} no podrá presentarse ninguna solicitud; las abiertas seguirán hasta su término.`,
    },
    'notice-retracted': {
      title: 'Preaviso de retirada anulado',
      text: ({ actor, ends }) => `${actor} anuló su preaviso de retirada para el ${ends}.`,
    },
    'arrangement-registered': {
      title: 'Acuerdo entre operadores inscrito',
      text: ({ actor, title }) =>
        `${actor} inscribió el acuerdo entre operadores «${title}» (sección 6). Necesita la aprobación de ambas Administraciones.`,
    },
    'arrangement-approved': {
      title: 'Acuerdo entre operadores aprobado',
      text: ({ actor, title }) => `${actor} aprobó el acuerdo entre operadores «${title}».`,
    },
    'arrangement-revoked': {
      title: 'Acuerdo entre operadores revocado',
      text: ({ actor, title }) => `${actor} revocó el acuerdo entre operadores «${title}».`,
    },
  },
  terms: {
    rollOver: ({ response, reminder }) =>
      `Plazo de respuesta: ${response} días. Plazo del recordatorio: ${reminder} días. Un último día inhábil se traslada.`,
    fixed: ({ response, reminder }) =>
      `Plazo de respuesta: ${response} días. Plazo del recordatorio: ${reminder} días. Ningún último día se traslada.`,
  },
  draftActs: {
    'drafts-submitted': {
      title: 'Borradores por revisar',
      text: ({ operator, stations }) => `${operator} envió para su presentación: ${stations}.`,
    },
    'drafts-corrected': {
      title: 'Borradores corregidos por revisar',
      text: ({ operator, stations }) => `${operator} corrigió y volvió a enviar: ${stations}.`,
    },
    'drafts-withdrawn': {
      title: 'Borradores retirados',
      text: ({ operator, stations }) => `${operator} retiró: ${stations}.`,
    },
    'drafts-returned': {
      title: 'Borradores devueltos',
      text: ({ actor, stations }) => `${actor} devolvió sin presentar: ${stations}.`,
    },
  },
  reportActs: {
    'reports-submitted': {
      title: 'Comunicaciones por confirmar',
      text: ({ operator, stations }) =>
        `${operator} comunicó una puesta en servicio o un cese: ${stations}.`,
    },
    'reports-accepted': {
      title: 'Comunicaciones aceptadas automáticamente',
      text: ({ operator, stations }) =>
        `${operator} comunicó una puesta en servicio o un cese, que se registró en nombre de su Administración: ${stations}.`,
    },
    'reports-withdrawn': {
      title: 'Comunicaciones retiradas',
      text: ({ operator, stations }) => `${operator} retiró sus comunicaciones: ${stations}.`,
    },
    'reports-returned': {
      title: 'Comunicaciones devueltas',
      text: ({ actor, stations }) =>
        `${actor} devolvió sus comunicaciones sin registrarlas: ${stations}.`,
    },
  },
  andMore: ({ some, more }) => `${some} y ${more} más`,
  many: {
    requests: ({ count }) => `${count} solicitudes`,
    atSites: ({ count, sites }) =>
      `${count} solicitudes en ${sites} ${sites === 1 ? 'emplazamiento' : 'emplazamientos'}`,
    ofBatch: ({ requests, batch }) => `${requests} del lote «${batch}»`,
    outdated: 'ya no está vigente',
  },
  titles: {
    'password-reset': 'Elija una nueva contraseña',
    checkpoint: 'Punto de control firmado',
    test: 'Llamada de prueba',
  },
  accounts: {
    commandLineChange: {
      title: 'Cambio hecho desde la línea de comandos del servidor',
      alert:
        'Este cambio lo hizo quien gestiona el servidor, no uno de sus administradores. Si no lo pidió, revise sus cuentas y los últimos actos hechos en su nombre.',
    },
    changes: {
      'user-added': ({ subject }) => `Se creó la cuenta ${subject}.`,
      'operator-added': ({ subject }) => `Se añadió el operador ${subject}.`,
      'token-created': ({ subject }) => `Se emitió un token de API para ${subject}.`,
      'link-issued': ({ subject }) => `Se emitió un enlace para elegir contraseña para ${subject}.`,
      'second-factor-removed': ({ subject }) => `Se eliminó el segundo factor de ${subject}.`,
      'provider-unlinked': ({ subject }) =>
        `Se desvinculó la cuenta ${subject} del inicio de sesión único.`,
      'settings-changed': ({ subject }) =>
        `Se modificaron los ajustes de ${withArticle(String(subject), 'es')}.`,
    },
    otherChange: ({ subject }) => `Se modificó la cuenta ${subject}.`,
    details: {
      name: ({ value }) => `Nombre: ${value}`,
      operator: ({ value }) => `Operador: ${value}`,
      email: ({ value }) => `Dirección: ${value}`,
      previousEmail: ({ value }) => `Dirección anterior: ${value}`,
      'role=admin': () => 'Función: administrador',
      'role=officer': () => 'Función: agente',
      'role=operator': () => 'Función: operador',
      'purpose=invitation': () => 'Invitación',
      'purpose=reset': () => 'Restablecimiento de la contraseña',
      'active=true': () => 'Reactivada',
      'active=false': () => 'Desactivada',
      'requireSingleSignOn=false': () => 'Ya no se exige el inicio de sesión único',
      'byCorrespondence=true': () =>
        'Participa por correspondencia: la otra Administración registra sus actos',
      'byCorrespondence=false': () => 'Ya no participa por correspondencia',
    },
    credentials: {
      'provider-linked': {
        title: 'Su cuenta se ha vinculado al inicio de sesión único',
        text: 'Ya se puede acceder a su cuenta con el inicio de sesión único de su Administración. Si no fue usted, avise de inmediato a un administrador de su Administración.',
      },
      'password-set': {
        title: 'Se ha establecido su contraseña',
        text: 'Se estableció una nueva contraseña para su cuenta. Si no fue usted, avise de inmediato a un administrador de su Administración.',
      },
      'second-factor-removed': {
        title: 'Se ha eliminado su segundo factor',
        text: 'Se eliminó el segundo factor de su cuenta. Si no lo pidió, avise de inmediato a un administrador de su Administración.',
      },
    },
  },
};
