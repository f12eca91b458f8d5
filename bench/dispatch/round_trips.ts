const [, elements, rounds] = Deno.args.map(Number);

/** What every round uploads as x. With a = 2, each round adds 2 to y. */
export const INPUT = new Float32Array(elements).fill(1);

/** Prints the seconds that a round takes, after as many to warm up as are timed. A round returns y. */
export async function timeRounds(round: () => Promise<Float32Array>): Promise<void> {
  let start = 0, output: Float32Array = INPUT;
  for (let i = 0; i < 2 * rounds; i++) {
    if (i === rounds) start = performance.now();
    output = await round();
  }
  const seconds = (performance.now() - start) / 1000 / rounds;
  if (output.at(-1) !== 4 * rounds) throw new Error(`the result is ${output.at(-1)}, not ${4 * rounds}`);
  Deno.stdout.writeSync(new TextEncoder().encode(`${seconds}\n`));
}
