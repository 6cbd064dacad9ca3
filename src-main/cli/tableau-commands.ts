// The flags of `trace` and `compare`. Every command loads this, so it stays light.
import { type Command, Option } from 'commander';
import { FORMS, TRANSFORMATIONS } from '../../src-shared/scenario.ts';
import { DEFAULT_COMPARISON_SECONDS } from '../../src-shared/tableau/comparison.ts';
import { TRACE_LIMITS } from '../../src-shared/tableau/trace.ts';
import { addImportOptions } from './import-options.ts';
import { seconds, wholeNumber } from './options.ts';

export function addTableauCommands(program: Command): void {
  const onModel = (name: string, description: string): Command =>
    addImportOptions(program.command(name))
      .description(description)
      .argument('<files...>', 'candidate pairings or a model')
      .option('--cover', 'let several pairings hold a flight')
      .option('--no-cover', 'ask for an exact partition, whatever the file says')
      .option('--json', 'print everything as JSON');

  onModel('trace', 'show every tableau of the all-integer method on a small model')
    .addOption(
      new Option('--transformation <name>', 'iwamura drops columns by Procedure d')
        .choices(TRANSFORMATIONS)
        .default('iwamura'),
    )
    .option('--max-pivots <count>', 'end the trace then', wholeNumber(0, 100_000), TRACE_LIMITS.defaultPivots)
    .action(async (files, options) => {
      process.exitCode = await (await import('./tableau.ts')).trace(files, options);
    });

  onModel('compare', "count the work of the all-integer method's two transformations on a model")
    .addOption(new Option('--form <form>', 'the form of the method').choices(FORMS).default('textbook'))
    .option('--time-limit <seconds>', 'for each transformation', seconds, DEFAULT_COMPARISON_SECONDS)
    .action(async (files, options) => {
      process.exitCode = await (await import('./tableau.ts')).compare(files, options);
    });
}
