import { readFileSync, writeFileSync } from 'node:fs';
import { workshop } from './programs';

export const PASSWORD = 'señal d’essai';
export const HOLDER = 'Cachet d’essai (ANFR) <1>';

const P256 = 'ec -pkeyopt ec_paramgen_curve:P-256';

/** A root and an intermediate authority that issue seals with the machine's OpenSSL. */
export function openAuthority() {
  const { run, pathOf } = workshop();
  const openssl = (command: string, ...more: string[]) => {
    const { status, stderr } = run(`openssl ${command}`, ...more);
    if (status !== 0) throw new Error(stderr);
  };
  const certify = (name: string, subject: string, options: string) =>
    openssl(
      `req -x509 -utf8 -nodes -keyout ${name}.key -out ${name}.pem ${options} -subj`,
      `/CN=${subject}`,
    );
  certify('root', 'Root', `-newkey ${P256} -days 900`);
  certify('middle', 'Middle', `-newkey ${P256} -days 500 -CA root.pem -CAkey root.key`);
  const chain = ['root.pem', 'middle.pem'].map((name) => readFileSync(pathOf(name)));
  writeFileSync(pathOf('chain.pem'), Buffer.concat(chain));

  let issued = 0;
  /** The path of a new PKCS #12 file. `exporting` holds more options of `openssl pkcs12`. */
  const issue = ({
    key = P256,
    days = 400,
    usage = 'nonRepudiation',
    exporting = '',
    password = PASSWORD,
  } = {}) => {
    const name = `seal-${++issued}`;
    const extensions = `-addext basicConstraints=CA:FALSE -addext keyUsage=${usage}`;
    const issuer = '-CA middle.pem -CAkey middle.key';
    certify(name, HOLDER, `-newkey ${key} -days ${days} ${issuer} ${extensions}`);
    const files = `-inkey ${name}.key -in ${name}.pem -certfile chain.pem -out ${name}.p12`;
    openssl(`pkcs12 -export ${files} ${exporting}`.trim(), '-passout', `pass:${password}`);
    return pathOf(`${name}.p12`);
  };
  return { issue, root: pathOf('root.pem') };
}
