import type { tableauRequests } from '../../../src-shared/api/tableau.ts';
import type { Handlers } from '../context.ts';

export const tableauHandlers: Handlers<keyof typeof tableauRequests> = {};
