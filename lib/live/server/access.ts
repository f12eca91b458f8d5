/** Who may connect, and what they may do. @module */
import { createHash, randomBytes } from "node:crypto";
import { InputError, quote } from "../../base/mod.ts";
import { HttpError } from "./http.ts";
import { isPassword, type User } from "./users.ts";

export const ACCESS_MODES = ["everyone", "ticket", "reserved"] as const;

const LOOPBACK_NAMES = ["localhost", "127.0.0.1", "[::1]"];
const WILDCARDS = ["0.0.0.0", "[::]"];
const TICKET_MS = 30 * 60_000;
/** The limit on all addresses together bounds the time and memory that hashing takes. */
const LOGINS = { windowMs: 60_000, byOneAddress: 5, byAll: 60 };

export interface AccessOptions {
  access: typeof ACCESS_MODES[number];
  /** The name or address that the server listens on. */
  host: string;
  /** Other names by which clients may reach it. */
  allowHosts?: string[];
  /** For reserved access. */
  users?: User[];
  /** How long a user's ticket lasts. */
  ticketMs?: number;
}

/** What a ticket allows. */
export interface Grant {
  readOnly: boolean;
  /** As `Date.now()` counts; Infinity if it lasts as long as the server. */
  expires: number;
}

/** A host as URLs spell it. */
export function hostName(host: string): string {
  const url = URL.parse(`http://${host.includes(":") && !host.startsWith("[") ? `[${host}]` : host}`);
  if (url && url.href === `http://${url.hostname}/`) return url.hostname;
  throw new InputError(`${quote(host)} is not a host`, { remedy: "write a name or an address, without a port" });
}

export const isLoopback = (host: string): boolean => /^(localhost|127(\.\d+){3}|\[::1\])$/.test(hostName(host));

/** Tickets are looked up by their digest, so that the time of a look-up tells nothing about them. */
const digestOf = (ticket: string): string => createHash("sha256").update(ticket).digest("hex");

export class LoginLimit {
  #logins: { address: string; time: number }[] = [];

  /** Records a login attempt. Throws if it exceeds the rate limit. */
  count(address: string, time: number = Date.now()): void {
    this.#logins = this.#logins.filter((login) => login.time > time - LOGINS.windowMs);
    const own = this.#logins.filter((login) => login.address === address);
    if (own.length >= LOGINS.byOneAddress || this.#logins.length >= LOGINS.byAll) {
      throw new HttpError(429, "too many attempts; wait a minute", { "retry-after": String(LOGINS.windowMs / 1000) });
    }
    this.#logins.push({ address, time });
  }
}

export class Gate {
  /** The ticket that the server's own address holds, under ticket access. */
  readonly ticket?: string;
  readonly #hosts: Set<string>;
  readonly #grants = new Map<string, Grant>();
  readonly #logins = new LoginLimit();

  constructor(readonly options: AccessOptions) {
    const { access, host, allowHosts = [] } = options;
    if (access === "everyone" && !isLoopback(host)) {
      const remedy = "leave out --host, or use --access ticket or reserved";
      throw new InputError("access for everyone is for a loopback address only", { remedy });
    }
    const own = WILDCARDS.includes(hostName(host)) ? Deno.networkInterfaces().map(({ address }) => address) : [];
    this.#hosts = new Set([...LOOPBACK_NAMES, host, ...own, ...allowHosts].map(hostName));
    if (access === "ticket") this.ticket = this.#issue(Infinity);
  }

  /** Refuses cross-origin requests and DNS rebinding. Returns the request's URL. */
  checkSite({ url: address, headers }: Request): URL {
    const url = URL.parse(address);
    // The port is left free, since a tunnel changes it.
    const name = (headers.get("host") ?? url?.host)?.toLowerCase().replace(/:\d+$/, "");
    if (!url || name !== url.hostname || !this.#hosts.has(name)) {
      throw new HttpError(403, "this server does not go by that host name; add it with --allow-host");
    }
    const origin = headers.get("origin");
    if (origin !== null && URL.parse(origin)?.host !== url.host) {
      throw new HttpError(403, "pages of other sites may not use this server");
    }
    return url;
  }

  grantOf(ticket: string): Grant | undefined {
    if (this.options.access === "everyone") return { readOnly: true, expires: Infinity };
    const grant = this.#grants.get(digestOf(ticket));
    return grant && grant.expires > Date.now() ? grant : undefined;
  }

  /** Trades a name and a password for a ticket. */
  async logIn(address: string, name: string, password: string): Promise<{ ticket: string; seconds: number }> {
    const { access, users = [], ticketMs = TICKET_MS } = this.options;
    if (access !== "reserved") throw new HttpError(404, "this server has no users");
    // Before the password is looked at, so that attempts made all at once count too.
    this.#logins.count(address);
    if (!await isPassword(users, name, password)) throw new HttpError(401, "the name or the password is wrong");
    return { ticket: this.#issue(Date.now() + ticketMs), seconds: ticketMs / 1000 };
  }

  #issue(expires: number): string {
    for (const [digest, grant] of this.#grants) if (grant.expires <= Date.now()) this.#grants.delete(digest);
    const ticket = randomBytes(24).toString("base64url");
    this.#grants.set(digestOf(ticket), { readOnly: false, expires });
    return ticket;
  }
}
