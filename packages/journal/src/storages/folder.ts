// Changes the files of a folder so that a killed process or a power cut leaves each of them whole.
import { mkdir, open, readdir, readFile, rename, unlink } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { kill, pid, platform } from 'node:process';
import { randomId } from '../storage/layout';

/** A temporary file is named after its writer's process, and the time. */
const TEMPORARY = /^writing-(\d+)-(\d+)-\w+\.tmp$/;

/** No write takes this long. An older file's process id has passed to another process. */
const ABANDONED_MS = 60_000;

/** A write starts again if the folder is missing, or if another writer took its file for abandoned. */
const MAX_ATTEMPTS = 5;

/** The temporary files that this module is writing now. */
const inProgress = /* @__PURE__ */ new Set<string>();

export class Folder {
  constructor(private readonly path: string) {}

  read(name: string): Promise<string | undefined> {
    return readFile(join(this.path, name), 'utf8').catch(ignoreMissing);
  }

  async write(name: string, contents: string): Promise<void> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await this.replace(name, contents);
      } catch (error) {
        if (codeOf(error) !== 'ENOENT' || attempt === MAX_ATTEMPTS) throw error;
        await this.create();
      }
    }
  }

  async remove(name: string): Promise<void> {
    await unlink(join(this.path, name))
      .then(() => syncFolder(this.path))
      .catch(ignoreMissing);
  }

  /** Removes the temporary files that stopped writers left, and gives the names that it found. */
  async sweep(): Promise<string[]> {
    const names = (await readdir(this.path).catch(ignoreMissing)) ?? [];
    // A folder that cannot be changed can still be listed.
    for (const name of names.filter(isAbandoned)) await this.remove(name).catch(() => {});
    return names;
  }

  private async replace(name: string, contents: string): Promise<void> {
    const temporary = `writing-${pid}-${Date.now()}-${randomId()}.tmp`;
    const path = join(this.path, temporary);
    inProgress.add(temporary);
    try {
      const file = await open(path, 'wx');
      try {
        await file.writeFile(contents);
        await file.sync();
      } finally {
        await file.close();
      }
      await rename(path, join(this.path, name));
    } catch (error) {
      await unlink(path).catch(() => {});
      throw error;
    } finally {
      inProgress.delete(temporary);
    }
    await syncFolder(this.path);
  }

  private async create(): Promise<void> {
    const first = await mkdir(this.path, { recursive: true });
    if (first === undefined) return;
    // Each new folder is an entry of its parent.
    for (let made = this.path; made.length >= first.length; made = dirname(made))
      await syncFolder(dirname(made));
  }
}

function isAbandoned(name: string): boolean {
  const [, writer, time] = TEMPORARY.exec(name)?.map(Number) ?? [];
  if (writer === undefined || inProgress.has(name)) return false;
  // In a container, each run of a program may have the same process id.
  return writer === pid || !isRunning(writer) || Math.abs(Date.now() - time) > ABANDONED_MS;
}

function isRunning(processId: number): boolean {
  try {
    return kill(processId, 0); // Signal 0 only asks.
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}

/** A rename or a removal is on the disk only after this. Windows and some file systems cannot do it. */
async function syncFolder(path: string): Promise<void> {
  if (platform === 'win32') return;
  const folder = await open(path, 'r');
  try {
    await folder.sync();
  } catch (error) {
    if (codeOf(error) !== 'EINVAL' && codeOf(error) !== 'ENOTSUP') throw error;
  } finally {
    await folder.close();
  }
}

function codeOf(error: unknown): unknown {
  return (error as { code?: unknown }).code;
}

function ignoreMissing(error: unknown): undefined {
  if (codeOf(error) !== 'ENOENT') throw error;
}
