import type { transferRequests } from '../../../src-shared/api/transfer.ts';
import type { Handlers } from '../context.ts';

export const transferHandlers: Handlers<keyof typeof transferRequests> = {};
