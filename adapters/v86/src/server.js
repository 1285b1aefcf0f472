import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

const PACKED_JAR = fileURLToPath(new URL("../keywire.jar", import.meta.url));
const CHECKOUT_JAR = fileURLToPath(new URL("../../../cli/target/keywire.jar", import.meta.url));

// The JVM's own warnings would go to standard output, among the replies.
const JVM_OPTIONS = ["-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-Xlog:disable"];

/**
 * A `keywire serve` process. An emulated IN cannot await anything and Node's pipes cannot block,
 * so its standard input and output are FIFOs.
 */
export class Server {
  #process;
  #exited;
  #files;
  #buffer = Buffer.alloc(1 << 16);

  /** Starts the server, and resolves once it answers. */
  static async start(flags, { jar, java } = {}) {
    const command = [...JVM_OPTIONS, "-jar", findJar(jar), "serve", ...flags];
    const server = new Server(java ?? defaultJava(), command);
    try {
      await server.#greet();
    } catch (error) {
      await server.close();
      throw error;
    }
    return server;
  }

  constructor(java, command) {
    const { ours, theirs } = openFiles();
    this.#files = ours;
    this.#process = spawn(java, command, { stdio: [theirs.requests, theirs.replies, ours.log] });
    this.#exited = once(this.#process, "exit").catch(() => {});
    Object.values(theirs).forEach((file) => fs.closeSync(file));
  }

  get pid() {
    return this.#process.pid;
  }

  /** Sends lines in one round trip, and returns the lines that come back, notices included. */
  exchange(lines) {
    this.#write(lines.join("\n") + "\n");
    const chunks = [];
    for (;;) {
      const length = this.#read();
      chunks.push(Buffer.from(this.#buffer.subarray(0, length)));
      if (this.#buffer[length - 1] === 0x0a) {
        const answers = Buffer.concat(chunks).toString().slice(0, -1).split("\n");
        if (answers.filter(isReply).length >= lines.length) return answers;
      }
    }
  }

  /** Ends the process, and resolves when it has gone. */
  async close() {
    Object.values(this.#files ?? {}).forEach((file) => fs.closeSync(file));
    this.#files = null;
    this.#process.ref();
    this.#process.kill();
    await this.#exited;
  }

  async #greet() {
    try {
      await once(this.#process, "spawn");
    } catch (cause) {
      throw new Error(
        `keywire: cannot run ${this.#process.spawnfile}; install Java 17 or later, ` +
          "or name it with JAVA_HOME or the java option",
        { cause },
      );
    }
    this.#write("# hello\n");
    const { bytesRead } = await promisify(fs.read)(this.#files.replies, { buffer: this.#buffer });
    if (bytesRead === 0) throw this.#ended();
    const answer = this.#buffer.toString("utf8", 0, bytesRead).trim();
    if (answer !== "OK") throw new Error(`keywire: the server did not start: ${answer}`);
    const warning = this.#log();
    if (warning) process.emitWarning(warning);
    // The server exits at the end of its input, so it need not keep Node alive and cannot outlive it.
    this.#process.unref();
  }

  #write(text) {
    if (!this.#files) throw new Error("keywire: the emulator has been destroyed");
    try {
      fs.writeFileSync(this.#files.requests, text);
    } catch (error) {
      throw error.code === "EPIPE" ? this.#ended() : error;
    }
  }

  #read() {
    for (;;) {
      try {
        const length = fs.readSync(this.#files.replies, this.#buffer);
        if (length === 0) throw this.#ended();
        return length;
      } catch (error) {
        if (error.code !== "EINTR") throw error;
      }
    }
  }

  #ended() {
    const lastWords = this.#log().replace(/^keywire: /, "");
    return new Error(`keywire: the server has ended${lastWords ? `: ${lastWords}` : ""}`);
  }

  #log() {
    const text = Buffer.alloc(2000);
    const length = fs.readSync(this.#files.log, text, 0, text.length, 0);
    return text.toString("utf8", 0, length).trim();
  }
}

/** Tells a reply from a notice. */
export function isReply(line) {
  return line.startsWith("OK") || line.startsWith("FAIL");
}

/** Returns the jar that was asked for, or else the package's own, or else the checkout's. */
export function findJar(named = process.env.KEYWIRE_JAR) {
  const candidates = named ? [path.resolve(named)] : [PACKED_JAR, CHECKOUT_JAR];
  const jar = candidates.find((file) => fs.existsSync(file));
  if (jar) return jar;
  throw new Error(
    `keywire: there is no ${candidates.at(-1)}; build it with "mvn package", ` +
      "or name it with KEYWIRE_JAR or the jar option",
  );
}

function defaultJava() {
  return process.env.JAVA_HOME ? path.join(process.env.JAVA_HOME, "bin", "java") : "java";
}

/** The files are unlinked as soon as they are open, so that not even a crash leaves them behind. */
function openFiles() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "keywire-"));
  try {
    const requests = openFifo(path.join(folder, "requests"));
    const replies = openFifo(path.join(folder, "replies"));
    const log = fs.openSync(path.join(folder, "log"), "w+");
    return {
      ours: { requests: requests.writer, replies: replies.reader, log },
      theirs: { requests: requests.reader, replies: replies.writer },
    };
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

function openFifo(file) {
  try {
    execFileSync("mkfifo", [file]);
  } catch (cause) {
    throw new Error("keywire: mkfifo failed; the adapter needs Linux, macOS or WSL", { cause });
  }
  // Opening one end blocks until the other is open.
  const bothEnds = fs.openSync(file, "r+");
  const ends = { reader: fs.openSync(file, "r"), writer: fs.openSync(file, "w") };
  fs.closeSync(bothEnds);
  return ends;
}
