/** Runs a program to its end, and returns what it printed. Throws if it fails. */
export async function run([program, ...args]: string[], options: Deno.CommandOptions = {}): Promise<string> {
  const { success, stdout, stderr } = await new Deno.Command(program, { args, ...options }).output();
  const [out, err] = [stdout, stderr].map((bytes) => new TextDecoder().decode(bytes));
  if (!success) throw new Error(`${[program, ...args].join(" ")} failed:\n${err}`);
  return out;
}
