// Gives a Node process the face of a utility process, then loads the real entry.
import { EventEmitter } from 'node:events';
import { pathToFileURL } from 'node:url';
import { decode, encode } from './copy.ts';

const send = process.send.bind(process);
const queue = [];
const port = new EventEmitter();

function flush() {
  while (queue.length > 0 && port.listenerCount('message') > 0)
    port.emit('message', { data: decode(queue.shift()), ports: [] });
}

port.on('newListener', () => setImmediate(flush));
process.on('message', (bytes) => {
  queue.push(bytes);
  flush();
});
process.on('disconnect', () => process.exit(1));

process.send = undefined;
process.parentPort = Object.assign(port, {
  postMessage(value, ...rest) {
    if (rest.length > 0) throw new TypeError('Nothing can be transferred to the parent.');
    send(encode(value));
  },
});

import(pathToFileURL(process.argv[2]).href).catch((error) => {
  if (error.code !== 'ERR_MODULE_NOT_FOUND') console.error(error);
  process.exit(1);
});
