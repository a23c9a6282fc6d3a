import type { Files } from '../catalogue';

export const files: Files = {
  register: {
    sheet: 'Solicitudes',
    assignments: 'Asignaciones',
    columns: {
      reference: 'Referencia',
      operator: 'Operador',
      status: 'Estado',
      requester: 'Administración solicitante',
      lodgedOn: 'Presentada el',
      lastDay: 'Último día del plazo',
      decidedOn: 'Cerrada el',
      outcomeText: 'Condiciones o motivo',
      inServiceFrom: 'En servicio desde',
      inServiceUntil: 'Fuera de servicio desde',
      replaces: 'Sustituye a',
      neighbourReference: 'Referencia del vecino',
      clearance: 'Luz verde',
      asOn: 'Situación a',
      clearanceThen: 'Luz verde ese día',
      clearanceToday: 'Luz verde hoy',
      holds: 'Motivo de suspensión',
      supersededBy: 'Sustituida por',
    },
  },
  template: {
    filename: 'plantilla-estaciones',
    stations: 'Estaciones',
    help: 'Ayuda',
    column: 'Columna',
    required: 'Obligatoria',
    yes: 'sí',
    no: 'no',
    what: 'Qué escribir',
    example: 'Ejemplo',
    operatorHelp: 'El nombre del operador, tal como está registrado ante su Administración.',
  },
  calendar: {
    name: 'Plazos de Bidasoa',
    affected: {
      response: ({ request }) => `Último día para responder: ${request}`,
      reminder: ({ request }) =>
        `Último día antes de que el silencio valga como acuerdo: ${request}`,
    },
    requester: {
      response: ({ request }) => `Fin del plazo de respuesta: ${request}`,
      reminder: ({ request }) => `Fin del plazo del recordatorio: ${request}`,
    },
  },
  archiveReadMe: ({ reference }) =>
    `Expediente completo de la solicitud ${reference}. Para verificarlo, sin servidor:`,
};
