/** The users file: names, each with a salt and the scrypt hash of a password. @module */
import { randomBytes, scrypt, timingSafeEqual } from "node:crypto";
import * as v from "valibot";
import { InputError, quote, statOf, writeFile } from "../../base/mod.ts";
import { JsonDocument } from "../../json/mod.ts";

/** These belong to version 1 of the file. One hash takes 32 MiB. */
const SCRYPT = { N: 2 ** 15, r: 8, p: 3, maxmem: 64 * 2 ** 20 };
const BYTES = { salt: 16, hash: 32 };
const SHORTEST_PASSWORD = 8;
const NAME = /^[\p{L}\p{N}][\p{L}\p{N}._@-]{0,63}$/u;

const hex = (bytes: number): v.GenericSchema<string> =>
  v.pipe(v.string(), v.regex(new RegExp(`^[0-9a-f]{${2 * bytes}}$`), "is not one that --add-user wrote"));

const UsersSchema = v.strictObject({
  version: v.literal(1, "is not 1, the only one that this vkgold reads"),
  users: v.array(v.strictObject({ name: v.string(), salt: hex(BYTES.salt), hash: hex(BYTES.hash) })),
});

export type User = v.InferOutput<typeof UsersSchema>["users"][number];

function hashOf(password: string, salt: string): Promise<Uint8Array> {
  const { promise, resolve, reject } = Promise.withResolvers<Uint8Array>();
  const done = (error: Error | null, hash: Uint8Array): void => error ? reject(error) : resolve(hash);
  scrypt(password.normalize(), Uint8Array.fromHex(salt), BYTES.hash, SCRYPT, done);
  return promise;
}

export async function readUsers(file: string): Promise<User[]> {
  return (await JsonDocument.read(file)).check(UsersSchema).users;
}

/** Adds a user, or changes the password of one. A new file is readable only by its owner. */
export async function addUser(file: string, name: string, password: string): Promise<void> {
  if (!NAME.test(name)) {
    throw new InputError(`${quote(name)} cannot be a user's name`, { remedy: "use letters, digits and . _ @ -" });
  }
  if (password.length < SHORTEST_PASSWORD) {
    throw new InputError("the password is too short", { remedy: `use ${SHORTEST_PASSWORD} characters or more` });
  }
  const isNew = !statOf(file);
  const others = isNew ? [] : (await readUsers(file)).filter((user) => user.name !== name);
  const salt = randomBytes(BYTES.salt).toString("hex");
  const users = [...others, { name, salt, hash: (await hashOf(password, salt)).toHex() }];
  const write = (users: User[]): void => writeFile(file, `${JSON.stringify({ version: 1, users }, null, 2)}\n`);
  if (isNew) {
    // A file that is written again keeps its mode.
    write([]);
    Deno.chmodSync(file, 0o600);
  }
  write(users);
}

/** Takes as long for an unknown name as for a wrong password. */
export async function isPassword(users: User[], name: string, password: string): Promise<boolean> {
  const user = users.find((user) => user.name === name);
  const hash = await hashOf(password, user?.salt ?? "00".repeat(BYTES.salt));
  return user !== undefined && timingSafeEqual(hash, Uint8Array.fromHex(user.hash));
}
