import type { Failure, Notice } from '../../src-shared/failure.ts';
import type { Tone } from '../status.ts';

export interface Toast {
  readonly tone: Tone;
  readonly text: string;
  readonly action?: { readonly label: string; readonly run: () => void };
}

/** A list of located notices, shown in a dialog. */
export interface Report {
  readonly title: string;
  readonly tone: Tone;
  readonly summary: string;
  readonly notices: readonly Notice[];
}

const TOAST_MILLISECONDS = 5000;
const MOST_TOASTS = 3;
const UNDO = 'Undo';

class Messages {
  toasts = $state.raw<readonly Toast[]>([]);
  report = $state.raw<Report | null>(null);

  /** An error stays until it is dismissed; plain good news gives way to whatever comes next. */
  toast(toast: Toast): void {
    const stillMatters = ({ text, tone, action }: Toast): boolean =>
      text !== toast.text && (tone !== 'good' || action !== undefined);
    this.toasts = [...this.toasts.filter(stillMatters), toast].slice(-MOST_TOASTS);
    if (toast.tone === 'bad') return;
    setTimeout(() => this.dismiss(toast), TOAST_MILLISECONDS * (toast.action ? 3 : 1));
  }

  dismiss(toast: Toast): void {
    this.toasts = this.toasts.filter((other) => other !== toast);
  }

  /** Announces something that can be taken back, by the toast's button or by the Undo command. */
  offerUndo(text: string, run: () => void): void {
    this.toast({ tone: 'neutral', text, action: { label: UNDO, run } });
  }

  undoLatest(): void {
    const toast = this.toasts.findLast(({ action }) => action?.label === UNDO);
    if (toast) this.act(toast);
  }

  act(toast: Toast): void {
    this.dismiss(toast);
    toast.action?.run();
  }

  fail({ kind, message }: Failure): void {
    this.toast({ tone: 'bad', text: kind === 'input' ? message : `Something went wrong: ${message}` });
  }
}

export const messages = new Messages();
