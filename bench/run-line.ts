import { Bench, type BenchLine } from './line';

export interface Result {
  name: string;
  ratio: number;
  target: number;
  met: boolean;
}

function show(value: number | string): string {
  if (typeof value === 'string') return value;
  return value.toLocaleString('en', { maximumSignificantDigits: 4 });
}

async function runLine(name: string, quick: boolean): Promise<Result> {
  const { line }: { line: BenchLine } = await import(`./lines/${name}.js`);
  console.log(`\n${name}: ${line.what}`);
  const { ratio, figures, conditions = {} } = await line.run(new Bench(quick));
  const [bound, target, reached] =
    'atLeast' in line.target
      ? ['at least', line.target.atLeast, ratio >= line.target.atLeast]
      : ['at most', line.target.atMost, ratio <= line.target.atMost];
  const met = reached && Object.values(conditions).every(Boolean);
  for (const [label, value] of Object.entries(figures)) console.log(`  ${label}: ${show(value)}`);
  for (const [label, holds] of Object.entries(conditions)) {
    console.log(`  ${label}: ${holds ? 'yes' : 'NO'}`);
  }
  console.log(`  ratio ${show(ratio)}, target ${bound} ${target}: ${met ? 'met' : 'MISSED'}`);
  return { name, ratio: Number(ratio.toPrecision(4)), target, met };
}

const [name = '', size] = process.argv.slice(2);
void runLine(name, size === 'quick').then((result) => process.send!(result, () => process.exit()));
