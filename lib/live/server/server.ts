/** The HTTP side of `vkgold serve`. No path in a request ever names a file. @module */
import * as v from "valibot";
import { Bug, diagnose, EnvironmentError, InputError, messageOf } from "../../base/mod.ts";
import type { Project } from "../../harness/mod.ts";
import type { Preview, PreviewOptions } from "../preview.ts";
import { type Gate, type Grant, hostName } from "./access.ts";
import { Broadcaster } from "./broadcaster.ts";
import { HttpError, readMessage } from "./http.ts";
import { noticePage, previewPage } from "./pages.ts";
import { Review } from "./review.ts";
import type { SceneList } from "./scene_list.ts";

/** Concurrent requests; far more than a browser makes. */
const MAX_REQUESTS_PER_ADDRESS = 128;
/** Room for the names of some ten thousand cases. */
const MAX_ACCEPT_BYTES = 2 ** 20;

const HEADERS = {
  "cache-control": "no-store",
  "content-security-policy": "frame-ancestors 'none'",
  // The ticket is in the address.
  "referrer-policy": "same-origin",
  "x-content-type-options": "nosniff",
};

const LoginSchema = v.strictObject({ name: v.string(), password: v.string() });
const AcceptSchema = v.union([
  v.strictObject({ file: v.string() }),
  v.strictObject({ files: v.array(v.string()), shown: v.optional(v.array(v.string())) }),
]);

export interface ServerOptions {
  gate: Gate;
  preview: Preview;
  scenes: SceneList;
  project: Project;
  /** 0 takes any that is free. */
  port: number;
  tls?: Deno.TlsCertifiedKeyPem;
  /** Called for each golden that is written, and for bugs. */
  log: PreviewOptions["log"];
}

const html = (page: string, status: number = 200): Response =>
  new Response(page, { status, headers: { ...HEADERS, "content-type": "text/html; charset=utf-8" } });
const json = (value: object): Response => Response.json(value, { headers: HEADERS });

export class Server implements AsyncDisposable {
  /** The preview's address, with the ticket if there is one for all. */
  readonly url: string;
  readonly #review: Review;
  readonly #broadcaster: Broadcaster;
  readonly #stop = new AbortController();
  readonly #http: Deno.HttpServer<Deno.NetAddr>;
  /** The address of each request that is being answered. */
  readonly #open = new Map<Request, string>();

  constructor(private readonly options: ServerOptions) {
    const { gate, preview, scenes, project, tls } = options;
    using onFailure = new DisposableStack();
    this.#http = this.#listen();
    onFailure.defer(() => this.#stop.abort());
    this.#review = new Review(project);
    this.#broadcaster = new Broadcaster(preview, scenes, options.log);
    onFailure.move();
    const query = gate.ticket ? `?ticket=${gate.ticket}` : "";
    this.url = `${tls ? "https" : "http"}://${hostName(gate.options.host)}:${this.#http.addr.port}/${query}`;
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.#broadcaster[Symbol.asyncDispose]();
    this.#stop.abort();
    await this.#http.finished;
  }

  #listen(): Deno.HttpServer<Deno.NetAddr> {
    const { gate: { options: { host } }, port, tls } = this.options;
    try {
      const options = { hostname: host, port, ...tls, signal: this.#stop.signal, onListen: () => {} };
      return Deno.serve(options, (request, { remoteAddr }) => this.#answer(request, remoteAddr.hostname));
    } catch (cause) {
      if (cause instanceof Deno.errors.AddrInUse) {
        throw new EnvironmentError(`port ${port} is in use`, { remedy: "choose another with --port", cause });
      }
      const remedy = `check --host and --port${tls ? ", and that --cert and --key are PEM files" : ""}`;
      throw new InputError(`cannot listen: ${messageOf(cause).replace(/ \(os error.*/s, "")}`, { remedy, cause });
    }
  }

  async #answer(request: Request, address: string): Promise<Response> {
    try {
      if ([...this.#open.values()].filter((each) => each === address).length >= MAX_REQUESTS_PER_ADDRESS) {
        throw new HttpError(503, "too many requests at once");
      }
      this.#open.set(request, address);
      return await this.#route(request, address);
    } catch (error) {
      const { status, message, headers } = this.#httpErrorOf(error);
      return new Response(message, { status, headers: { ...HEADERS, ...headers } });
    } finally {
      this.#open.delete(request);
    }
  }

  #httpErrorOf(error: unknown): HttpError {
    if (error instanceof HttpError) return error;
    const diagnosed = diagnose(error);
    if (!(diagnosed instanceof Bug)) return new HttpError(422, diagnosed.message);
    this.options.log("error", diagnosed.message);
    return new HttpError(500, "the server has met a bug");
  }

  async #route(request: Request, address: string): Promise<Response> {
    const { gate, preview } = this.options;
    const { pathname, searchParams } = gate.checkSite(request);
    const route = `${request.method} ${pathname}`;
    if (route === "POST /login") {
      const { name, password } = await readMessage(LoginSchema, request);
      return json(await gate.logIn(address, name, password));
    }

    const ticket = searchParams.get("ticket") ?? "";
    const grant = gate.grantOf(ticket);
    if (!grant && (route === "GET /" || route === "GET /review")) return html(await this.#unauthorizedPage(), 401);
    if (!grant) throw new HttpError(401, "the ticket is missing, wrong or expired");
    switch (route) {
      case "GET /":
        return html(await previewPage({ readOnly: grant.readOnly, device: preview.adapter.info.name }));
      case "GET /live":
        return this.#broadcaster.connect(request, grant);
      case "GET /review":
        return html(await this.#reviewPage(ticket, grant));
      case "GET /images":
        return await this.#images(searchParams);
      case "POST /accept":
        return await this.#accept(request, searchParams.get("run"), grant);
      default:
        throw new HttpError(404, "there is no such page");
    }
  }

  #unauthorizedPage(): Promise<string> {
    return noticePage(
      this.options.gate.options.access === "reserved"
        ? { title: "Log in", text: "This server is reserved for its users.", offer: "login" }
        : { title: "A ticket is needed", text: "Open the whole address that vkgold serve has printed." },
    );
  }

  #reviewPage(ticket: string, { readOnly }: Grant): Promise<string> {
    return this.#review.page(readOnly ? undefined : ticket, readOnly)
      .catch((error) => noticePage({ title: "Nothing to review", text: diagnose(error).message, offer: "preview" }));
  }

  async #images(query: URLSearchParams): Promise<Response> {
    const images = await this.#review.images(query);
    if (!(images instanceof Uint8Array)) return json(images);
    // The address names the run, so its thumbnails never change.
    const headers = { ...HEADERS, "content-type": "image/png", "cache-control": "private, max-age=3600" };
    return new Response(images as Uint8Array<ArrayBuffer>, { headers });
  }

  async #accept(request: Request, run: string | null, { readOnly }: Grant): Promise<Response> {
    if (readOnly) throw new HttpError(403, "this server is read-only");
    const message = await readMessage(AcceptSchema, request, MAX_ACCEPT_BYTES);
    const isList = "files" in message;
    const answer = await this.#review.accept(
      isList ? message.files : [message.file],
      run,
      isList,
      isList ? message.shown : undefined,
    );
    for (const golden of answer.written) this.options.log("note", `wrote ${golden}`);
    for (const warning of answer.warnings) this.options.log("warning", warning);
    return json(answer);
  }
}
