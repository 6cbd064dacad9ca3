// How values are copied between Electron's processes and across its context bridge.
import { types } from 'node:util';
import v8 from 'node:v8';

/**
 * V8's own serialiser. Unlike `structuredClone` it refuses shared memory, and unlike `v8.serialize`
 * it copies the whole buffer behind a view.
 */
export function encode(value) {
  const serializer = new v8.Serializer();
  serializer.writeHeader();
  serializer.writeValue(value);
  return serializer.releaseBuffer();
}

export function decode(bytes) {
  const deserializer = new v8.Deserializer(bytes);
  deserializer.readHeader();
  return deserializer.readValue();
}

export const acrossProcesses = (value) => decode(encode(value));

const isSerialised = (value) =>
  types.isProxy(value) ||
  ArrayBuffer.isView(value) ||
  [types.isAnyArrayBuffer, types.isMap, types.isSet, types.isDate, types.isRegExp].some((is) => is(value));

const rethrow = (error) => {
  throw acrossBridge(error);
};

/** Functions and promises are proxied and data is copied, without prototypes, symbols or the fields of errors. */
export function acrossBridge(value) {
  if (typeof value === 'function') {
    return (...args) => {
      try {
        return acrossBridge(value(...args.map(acrossBridge)));
      } catch (error) {
        return rethrow(error);
      }
    };
  }
  if (typeof value !== 'object' || value === null) return value;
  if (isSerialised(value)) return acrossProcesses(value);
  if (types.isPromise(value)) return Promise.resolve(value).then(acrossBridge, rethrow);
  if (types.isNativeError(value)) return new Error(value.message);
  if (Array.isArray(value)) return Array.from(value, acrossBridge);
  return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, acrossBridge(field)]));
}
