/** The folder of a built checkout of an earlier commit, to measure beside this one. */
export const { EARLIER } = process.env;

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)];

const round = (number) => Number(number.toPrecision(3)).toLocaleString('en');

/** Runs each contender in turn, `rounds` times over, so that a slow spell of the machine hits all alike. Gives the medians. */
export async function interleave(contenders, rounds, run) {
  const samples = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]));
  for (let i = 0; i < rounds; i++)
    for (const [name, contender] of Object.entries(contenders)) samples[name].push(await run(contender, name));
  const medians = (all) =>
    Object.fromEntries(Object.keys(all[0]).map((key) => [key, median(all.map((sample) => sample[key]))]));
  return Object.fromEntries(Object.entries(samples).map(([name, all]) => [name, medians(all)]));
}

export function printTable(title, rows) {
  const columns = Object.keys(Object.values(rows)[0]);
  const line = (cells) => `| ${cells.join(' | ')} |`;
  const body = Object.entries(rows).map(([name, row]) => line([name, ...columns.map((column) => round(row[column]))]));
  console.log(['', title, '', line(['', ...columns]), line(['---', ...columns.map(() => '---:')]), ...body].join('\n'));
}

export function printTarget(what, figure, side, target) {
  const isMet = side === 'at most' ? figure <= target : figure >= target;
  console.log(`${isMet ? 'met   ' : 'MISSED'} ${what}: ${round(figure)} (${side} ${target})`);
}
