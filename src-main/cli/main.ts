// The entry of the `tripwright` command.
import { Command, CommanderError } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { toFailure } from '../../src-shared/failure.ts';
import { addCommands } from './commands.ts';
import { EXIT } from './exit.ts';
import { stderr, stdout } from './outlet.ts';
import { tellFailure } from './terminal.ts';

const program = new Command('tripwright')
  .description(manifest.description)
  .version(manifest.version)
  .configureOutput({ writeOut: (text) => stdout.write(text), writeErr: (text) => stderr.write(text) })
  .exitOverride();
addCommands(program);

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? EXIT.ok : EXIT.badInput;
  else {
    const failure = toFailure(error);
    tellFailure(failure);
    process.exitCode = failure.kind === 'input' ? EXIT.badInput : EXIT.internalFault;
  }
}
await Promise.all([stdout.flushed(), stderr.flushed()]);
// A solver thread deep in a long call may be slow to end, and nothing more is wanted from it.
process.exit();
