import type { Database } from './database.ts';

export function listPreferences(database: Database): Map<string, string> {
  return new Map(database.prepare<[], [string, string]>('SELECT name, value FROM preferences').raw().all());
}

export function setPreference(database: Database, name: string, value: string): void {
  database.prepare('INSERT OR REPLACE INTO preferences (name, value) VALUES (?, ?)').run(name, value);
}
