// The entry of the `tripwright` command. Each command loads its code only when it is run.
import { Command, CommanderError, Option } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { toFailure } from '../../src-shared/failure.ts';
import { METHODS } from '../../src-shared/scenario.ts';
import { EXIT } from './exit.ts';
import { addImportOptions } from './import-options.ts';
import { commaList, seconds, wholeNumber } from './options.ts';
import { tellFailure } from './terminal.ts';

const program = new Command('tripwright')
  .description(manifest.description)
  .version(manifest.version)
  .exitOverride();

program
  .command('solve')
  .description('find the cheapest plan')
  .argument('<files...>', 'candidate pairings, a flight list or an OR-Library model')
  .option('--cover', 'let several pairings hold a flight; the others ride it as a deadhead')
  .option('--no-cover', 'ask for an exact partition, whatever the file says')
  .addOption(new Option('--method <method>', 'how to solve a model').choices(METHODS).default('auto'))
  .option('--time-limit <seconds>', 'stop then with the best plan so far', seconds)
  .option('--threads <count>', 'how many cores to use (default: all)', wholeNumber(1, 256))
  .option('--lock <ids>', 'pairings that the plan must hold', commaList)
  .option('--ban <ids>', 'pairings that the plan may not hold', commaList)
  .option('--out <file>', 'write the plan: .csv or .json')
  .option('--json', 'print the plan as JSON')
  .action(async (files, options) => {
    process.exitCode = await (await import('./solve.ts')).solve(files, options);
  });

addImportOptions(program.command('inspect'))
  .description('show how files are read, without solving')
  .argument('<files...>')
  .option('--json', 'print everything as JSON')
  .action(async (files, options) => {
    process.exitCode = await (await import('./inspect.ts')).inspect(files, options);
  });

program
  .command('serve')
  .description('run the app in a browser, on this machine only')
  .option('--port <port>', 'the port (default: any free one)', wholeNumber(0, 65535))
  .option('--data-folder <folder>', 'where projects are kept')
  .action(async (options) => {
    process.exitCode = await (await import('./serve.ts')).serve(options);
  });

// A reader that has had enough, such as `head`, is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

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
// A solver thread deep in a long call may be slow to end, and nothing more is wanted from it.
process.stderr.write('', () => process.stdout.write('', () => process.exit()));
