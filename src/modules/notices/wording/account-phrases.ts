import type { LogType } from '../../accounts/log/log-entry.entity';
import type { Titled } from './agreement-phrases';
import type { Phrase } from '../../../platform/wording/phrase';

export const COMMAND_LINE_CHANGE = {
  title: {
    en: 'Change made from the server’s command line',
    fr: 'Modification faite en ligne de commande sur le serveur',
    es: 'Cambio hecho desde la línea de comandos del servidor',
  },
  alert: {
    en: 'Whoever runs the server made this change, not one of your admins. If you did not ask for it, check your accounts and the latest acts made in your name.',
    fr: 'Cette modification vient de l’exploitant du serveur, et non de l’un de vos administrateurs. Si vous ne l’avez pas demandée, vérifiez vos comptes et les derniers actes faits en votre nom.',
    es: 'Este cambio lo hizo quien opera el servidor, no uno de sus administradores. Si no lo pidió, revise sus cuentas y los últimos actos hechos en su nombre.',
  },
} satisfies Record<string, Phrase>;

export const OTHER_CHANGE: Phrase = {
  en: 'The account {subject} was changed.',
  fr: 'Le compte {subject} a été modifié.',
  es: 'Se modificó la cuenta {subject}.',
};

export const CHANGES: Partial<Record<LogType, Phrase>> = {
  'user-added': {
    en: 'The account {subject} was added.',
    fr: 'Le compte {subject} a été créé.',
    es: 'Se creó la cuenta {subject}.',
  },
  'operator-added': {
    en: 'The operator {subject} was added.',
    fr: 'L’opérateur {subject} a été ajouté.',
    es: 'Se añadió el operador {subject}.',
  },
  'token-created': {
    en: 'An API token was issued for {subject}.',
    fr: 'Un jeton d’API a été délivré pour {subject}.',
    es: 'Se emitió un token de API para {subject}.',
  },
  'link-issued': {
    en: 'A link for choosing a password was issued for {subject}.',
    fr: 'Un lien pour choisir un mot de passe a été délivré pour {subject}.',
    es: 'Se emitió un enlace para elegir contraseña para {subject}.',
  },
  'second-factor-removed': {
    en: 'The second factor of {subject} was removed.',
    fr: 'Le second facteur de {subject} a été supprimé.',
    es: 'Se eliminó el segundo factor de {subject}.',
  },
  'settings-changed': {
    en: 'The settings of {subject} were changed.',
    fr: 'Les réglages de {subject} ont été modifiés.',
    es: 'Se modificaron los ajustes de {subject}.',
  },
};

/** By `field=value`, or else by `field`. A detail with no phrase here is shown as it is stored. */
export const DETAILS: Record<string, Phrase> = {
  name: { en: 'Name: {value}', fr: 'Nom : {value}', es: 'Nombre: {value}' },
  operator: { en: 'Operator: {value}', fr: 'Opérateur : {value}', es: 'Operador: {value}' },
  email: { en: 'Address: {value}', fr: 'Adresse : {value}', es: 'Dirección: {value}' },
  previousEmail: {
    en: 'Former address: {value}',
    fr: 'Ancienne adresse : {value}',
    es: 'Dirección anterior: {value}',
  },
  'role=admin': { en: 'Role: admin', fr: 'Rôle : administrateur', es: 'Rol: administrador' },
  'role=officer': { en: 'Role: officer', fr: 'Rôle : agent', es: 'Rol: agente' },
  'role=operator': { en: 'Role: operator', fr: 'Rôle : opérateur', es: 'Rol: operador' },
  'purpose=invitation': { en: 'Invitation', fr: 'Invitation', es: 'Invitación' },
  'purpose=reset': {
    en: 'Password reset',
    fr: 'Réinitialisation du mot de passe',
    es: 'Restablecimiento de la contraseña',
  },
  'active=true': { en: 'Reactivated', fr: 'Réactivé', es: 'Reactivada' },
  'active=false': { en: 'Deactivated', fr: 'Désactivé', es: 'Desactivada' },
  'byCorrespondence=true': {
    en: 'Takes part by correspondence: the other Administration records its acts',
    fr: 'Participe par correspondance : l’autre Administration enregistre ses actes',
    es: 'Participa por correspondencia: la otra Administración registra sus actos',
  },
  'byCorrespondence=false': {
    en: 'No longer takes part by correspondence',
    fr: 'Ne participe plus par correspondance',
    es: 'Ya no participa por correspondencia',
  },
};

export const CREDENTIALS: Record<'password-set' | 'second-factor-removed', Titled> = {
  'password-set': {
    title: {
      en: 'Your password was set',
      fr: 'Votre mot de passe a été défini',
      es: 'Se ha establecido su contraseña',
    },
    text: {
      en: 'A new password was set for your account. If that was not you, tell an admin of your Administration at once.',
      fr: 'Un nouveau mot de passe a été défini pour votre compte. Si ce n’était pas vous, prévenez sans délai un administrateur de votre Administration.',
      es: 'Se estableció una nueva contraseña para su cuenta. Si no fue usted, avise de inmediato a un administrador de su Administración.',
    },
  },
  'second-factor-removed': {
    title: {
      en: 'Your second factor was removed',
      fr: 'Votre second facteur a été supprimé',
      es: 'Se ha eliminado su segundo factor',
    },
    text: {
      en: 'The second factor of your account was removed. If you did not ask for this, tell an admin of your Administration at once.',
      fr: 'Le second facteur de votre compte a été supprimé. Si vous ne l’avez pas demandé, prévenez sans délai un administrateur de votre Administration.',
      es: 'Se eliminó el segundo factor de su cuenta. Si no lo pidió, avise de inmediato a un administrador de su Administración.',
    },
  },
};

export const PLAIN_TITLES: Record<'password-reset' | 'checkpoint' | 'test', Phrase> = {
  'password-reset': {
    en: 'Choose a new password',
    fr: 'Choisissez un nouveau mot de passe',
    es: 'Elija una nueva contraseña',
  },
  checkpoint: {
    en: 'Signed checkpoint',
    fr: 'Point de contrôle signé',
    es: 'Punto de control firmado',
  },
  test: { en: 'Test call', fr: 'Appel d’essai', es: 'Llamada de prueba' },
};
