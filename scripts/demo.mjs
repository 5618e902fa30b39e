import { spawnSync } from 'node:child_process';

const steps = [
  ['check', 'examples'],
  ['migrate', 'examples'],
  ['sheets', 'examples/src/main/webapp', '--skin', 'shop.desktop'],
];

for (const step of steps) {
  console.log(`\n$ trinidad-tools ${step.join(' ')}`);
  const { status } = spawnSync(process.execPath, ['dist/cli.js', ...step], {
    cwd: `${import.meta.dirname}/..`,
    stdio: 'inherit',
  });
  if (status !== 0) process.exit(status ?? 1);
}
