import { randomUUID } from "node:crypto";
import { expect } from "vitest";
import { addUser } from "../../classroom/accounts/users.ts";
import type { CourseRole } from "../../classroom/courses/members.ts";
import { openDatabase, type Database } from "../../classroom/database/database.ts";
import { Client } from "./client.ts";
import { Home, type Command } from "./commands.ts";

export const PASSWORD = "a long enough password";

export const inHours = (hours: number) => new Date(Date.now() + hours * 3_600_000).toISOString();

/** Someone with a session cookie, as a browser has. */
export class Person extends Client {
  readonly id: string;
  readonly email: string;
  readonly cookie: string;

  constructor(url: string, cookie: string, user: { id: string; email: string }) {
    super(url, { Cookie: cookie, Origin: url });
    this.id = user.id;
    this.email = user.email;
    this.cookie = cookie;
  }
}

/** A real server, with ways to people it. `database` is for what no route does, such as moving a submission's time. */
export class School implements AsyncDisposable {
  readonly home = new Home();
  url!: string;
  server!: Command;
  database!: Database;
  #people = 0;

  async open(settings?: Record<string, string>, args?: string[]): Promise<void> {
    ({ url: this.url, command: this.server } = await this.home.serve(settings, args));
    this.database = await openDatabase({ home: this.home.path });
  }

  /** Kills the server, and starts another at the same address. */
  async restart(settings?: Record<string, string>, args: string[] = []): Promise<void> {
    await this.server.stop("SIGKILL");
    ({ command: this.server } = await this.home.serve(settings, ["--port", new URL(this.url).port, ...args]));
  }

  /** A request to /api/auth, as from one of the site's pages. */
  knock(action: string, body: object, headers: Record<string, string> = {}): Promise<Response> {
    return fetch(`${this.url}/api/auth/${action}`, {
      method: "POST",
      headers: { "Content-Type": "application/json", Origin: this.url, ...headers },
      body: JSON.stringify(body),
    });
  }

  async enter(action: string, body: object, headers?: Record<string, string>): Promise<Person> {
    const response = await this.knock(action, body, headers);
    expect(response.status).toBe(200);
    return new Person(this.url, response.headers.getSetCookie()[0].split(";")[0], (await response.json()).user);
  }

  guest(): Promise<Person> {
    return this.enter("sign-in/anonymous", {});
  }

  person(name = `Person ${++this.#people}`, email = `person${++this.#people}@example.org`): Promise<Person> {
    return this.enter("sign-up/email", { name, email, password: PASSWORD });
  }

  async instructor(name?: string): Promise<Person> {
    const person = await this.person(name);
    await addUser(this.database, person.email, "instructor");
    return person;
  }

  async course(instructor: Person, details: object = {}): Promise<Course> {
    const made = await instructor.ok("POST", "/courses", {
      name: "Data 101",
      timeZone: "America/Sao_Paulo",
      ...details,
    });
    return new Course(this, instructor, made);
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.database?.[Symbol.asyncDispose]();
    await this.home[Symbol.asyncDispose]();
  }
}

export class Course {
  readonly id: string;
  /** Under /api/v1, and under a language. */
  readonly path: string;
  readonly joinCode: string;
  readonly instructor: Person;
  readonly #school: School;

  constructor(school: School, instructor: Person, { id, joinCode }: { id: string; joinCode: string }) {
    this.id = id;
    this.path = `/courses/${id}`;
    this.joinCode = joinCode;
    this.instructor = instructor;
    this.#school = school;
  }

  /** Gives the member's id. */
  async enrol(person: Person, role: CourseRole = "student"): Promise<string> {
    await person.ok("POST", "/join", { code: this.joinCode });
    const where = { courseId_userId: { courseId: this.id, userId: person.id } };
    return (await this.#school.database.prisma.member.update({ where, data: { role } })).id;
  }

  importRoster(csv: string) {
    return this.instructor.ok("POST", `${this.path}/roster`, { file: Buffer.from(csv).toString("base64") });
  }

  /** Puts someone on the roster. Gives the seat's id and the secret of its invitation. */
  async seat(email = `${randomUUID()}@example.org`): Promise<{ id: string; email: string; secret: string }> {
    await this.importRoster(`Name,Email\nSeated,${email}`);
    const { invitations } = await this.instructor.ok("GET", `${this.path}/invitations`);
    const { id, path } = invitations.find((each: { email: string }) => each.email === email);
    return { id, email, secret: path.split("/").at(-1) };
  }

  /** A student whose account the roster's invitation creates. */
  async invitee(): Promise<{ person: Person; member: string }> {
    const { id, email, secret } = await this.seat();
    const details = { secret, name: "Invitee", email, password: PASSWORD };
    return { person: await this.#school.enter("sign-up/invitation", details), member: id };
  }

  async assignment(rules: object = {}) {
    const request = { title: "Week 1", exercises: [{ id: "greeting", points: 10 }], opensAt: inHours(-240), ...rules };
    const { id } = await this.instructor.ok("POST", `${this.path}/assignments`, request);
    const path = `${this.path}/assignments/${id}`;
    return {
      id,
      path,
      request,
      change: (changes: object) => this.instructor.ok("PUT", path, { ...request, ...changes }),
    };
  }
}
