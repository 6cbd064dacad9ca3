import type { rulesRequests } from '../../../src-shared/api/rules.ts';
import type { Handlers } from '../context.ts';

export const rulesHandlers: Handlers<keyof typeof rulesRequests> = {};
