import type { whyRequests } from '../../../src-shared/api/why.ts';
import type { Handlers } from '../context.ts';

export const whyHandlers: Handlers<keyof typeof whyRequests> = {};
