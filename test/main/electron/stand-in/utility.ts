import { fork } from 'node:child_process';
import { EventEmitter } from 'node:events';
import path from 'node:path';
import { decode, encode } from './copy.ts';

/** A real process, so that it can really be killed. Each is added to `world.children`. */
export function createUtilityProcess(world, app) {
  return {
    fork(file, args = [], { serviceName = 'Node Utility Process' } = {}) {
      world.requireReady('utilityProcess.fork');
      if (typeof file !== 'string' || !path.isAbsolute(file))
        throw new TypeError('The entry must be an absolute file path.');
      const real = fork(path.join(import.meta.dirname, 'utility-child.ts'), [file, ...args], {
        serialization: 'advanced',
        execArgv: ['--unhandled-rejections=warn', '--no-warnings'],
      });
      let isKilled = false;
      const child = Object.assign(new EventEmitter(), {
        pid: undefined,
        postMessage(value, transfer = []) {
          if (transfer.length > 0) throw new TypeError('Only a MessagePortMain can be transferred.');
          real.send(encode(value), () => {});
        },
        kill() {
          if (child.pid === undefined) return false;
          isKilled = true;
          return real.kill('SIGTERM');
        },
      });
      const record = { real, child, serviceName, hasExited: false };
      world.children.push(record);

      real.on('spawn', () =>
        setImmediate(() => {
          child.pid = real.pid;
          child.emit('spawn');
        }),
      );
      real.on('message', (bytes) => record.hasExited || child.emit('message', decode(bytes)));
      real.on('exit', (code, signal) => {
        record.hasExited = true;
        child.pid = undefined;
        const exitCode = isKilled ? 0 : (code ?? 9);
        child.emit('exit', exitCode);
        if (exitCode === 0) return;
        const reason = world.deathReason ?? (signal === null ? 'abnormal-exit' : 'killed');
        setImmediate(() =>
          app.emit('child-process-gone', {}, { type: 'Utility', name: serviceName, reason, exitCode }),
        );
      });
      return child;
    },
  };
}
