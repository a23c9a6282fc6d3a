import type { Mails } from '../catalogue';

export const mails: Mails = {
  frame: {
    strapline: 'Coordinación de frecuencias Francia-España',
    sandbox: 'Entorno de pruebas (sandbox): documento de ejercicio, sin valor jurídico.',
    toUser: 'Recibe este mensaje porque tiene una cuenta de Bidasoa.',
    toMailbox: 'Enviado al buzón oficial de su Administración.',
    noReply: 'Una respuesta a este mensaje no registra ningún acto.',
    toAbsent: ({ neighbour }) =>
      `Su Administración participa por correspondencia: escriba a ${neighbour}.`,
    settings: 'Ajustes de los mensajes',
  },
  subject: ({ about, title }) => `${about}: ${title}`,
  digest: 'Resumen diario',
  several: ({ count }) => `${count} avisos`,
  forEach: ({ count }) => `Para cada una de las ${count} solicitudes siguientes:`,
  notShown: ({ count }) => `Otros elementos no incluidos aquí: ${count}.`,
  notEnclosed: ({ files }) => `Demasiado grande para un correo, pídase al remitente: ${files}.`,
  standing: ({ today }) => `Situación a ${today}`,
  openRequest: 'Abrir la solicitud',
  open: 'Abrir en Bidasoa',
  labels: {
    reference: 'Referencia:',
    theirReference: 'Referencia de la solicitante:',
    station: 'Estación:',
    operator: 'Operador:',
    lodged: 'Presentada el:',
    response: 'Último día del plazo de respuesta:',
    reminder: 'Último día del plazo del recordatorio:',
    day: 'Día:',
    requests: 'Solicitudes cubiertas:',
    digest: 'Huella:',
    key: 'Clave de firma:',
  },
  checkpoint: {
    title: ({ title, number, day }) => `${title} n.º ${number} del ${day}`,
    why: 'Conserve este mensaje. Su archivo es la declaración, firmada por el servidor, del historial de todas las solicitudes hasta hoy. Permitirá demostrar que un historial fue reescrito, incluso por quien aloja el servidor. Compruébelo con:',
  },
  passwordReset: {
    why: ({ address }) =>
      `Alguien pidió restablecer la contraseña de ${address}. Este enlace sirve una sola vez, durante una hora.`,
    otherwise: 'Si no fue usted, no haga nada: su contraseña no cambia.',
  },
};
