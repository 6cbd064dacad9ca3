// The commands and their flags. What solving a given model does not need is loaded only when it is run.
import { Option, type Command } from 'commander';
import { FORMS, METHODS, TRANSFORMATIONS } from '../../src-shared/scenario.ts';
import { addImportOptions } from './import-options.ts';
import { baseShare, commaList, seconds, wholeNumber } from './options.ts';
import { roster, solve } from './solve.ts';
import { addTableauCommands } from './tableau-commands.ts';

const PRESET_NAMES = 'default, faa-117, easa, benchmark or contest';

function withRules(command: Command): Command {
  return command
    .option('--rules <preset|file>', `a rule file, or ${PRESET_NAMES}`)
    .option('--bases <stations>', 'crew bases (default: from the files, else from the traffic)', commaList)
    .option(
      '--base-share <base=least-most>',
      "a base's share of the flying in percent, as in ORD=20-45",
      baseShare,
    );
}

function withMarks(command: Command): Command {
  return command
    .option('--lock <ids>', 'pairings that the plan must hold', commaList)
    .option('--ban <ids>', 'pairings that the plan may not hold', commaList);
}

function withCover(command: Command): Command {
  return command
    .option('--cover', 'let several pairings of a model hold a flight; the others ride it as a deadhead')
    .option('--no-cover', 'ask for an exact partition, whatever the file says');
}

function withSearch(command: Command): Command {
  return withMarks(command)
    .option('--time-limit <seconds>', 'stop then with the best plan so far', seconds)
    .option(
      '--work-limit <units>',
      'stop after this much work, to repeat a run exactly',
      wholeNumber(1, 2 ** 40),
    )
    .option('--seed <number>', 'the seed of the search (default: 1)', wholeNumber(0, 2 ** 31 - 1))
    .option('--threads <count>', 'how many cores to use (default: all)', wholeNumber(1, 256));
}

function withOutput(command: Command, endings: string): Command {
  addImportOptions(command);
  return command
    .option('--out <file>', `write the result: ${endings}`)
    .option('--format <format>', 'the layout of --out, where its ending allows several')
    .option('--json', 'print the result as JSON');
}

export function addCommands(program: Command): void {
  const solving = program
    .command('solve')
    .description('find the cheapest plan')
    .argument(
      '<files...>',
      'a schedule, candidate pairings or a model; a plan among them is the starting point',
    );
  withOutput(withSearch(withCover(withRules(solving))), '.csv, .xlsx, .json or .html')
    .addOption(new Option('--method <method>', 'how to solve the model').choices(METHODS).default('auto'))
    .addOption(new Option('--form <form>', 'of the all-integer method').choices(FORMS))
    .addOption(new Option('--transformation <name>', 'of the all-integer method').choices(TRANSFORMATIONS))
    .option('--repair', 'keep as much as possible of the plan among the files')
    .action(async (files, options) => {
      process.exitCode = await solve(files, options);
    });

  const rostering = program
    .command('roster')
    .description('build pairings and give them to named crew')
    .argument('<files...>', 'a schedule and a crew list; with a plan among them, its pairings are staffed');
  withOutput(withSearch(withRules(rostering)), '.csv, .xlsx, .json, .html, or .zip of calendars').action(
    async (files, options) => {
      process.exitCode = await roster(files, options);
    },
  );

  const audit = program
    .command('audit')
    .description('check an existing plan against the rules, and cost it')
    .argument('<files...>', 'a schedule and a plan');
  withOutput(withRules(audit), '.csv, .xlsx, .json or .html').action(async (files, options) => {
    process.exitCode = await (await import('./audit.ts')).audit(files, options);
  });

  const inspect = program
    .command('inspect')
    .description('show how files are read, without solving')
    .argument('<files...>');
  addImportOptions(inspect);
  inspect.option('--json', 'print everything as JSON').action(async (files, options) => {
    process.exitCode = await (await import('./inspect.ts')).inspect(files, options);
  });

  const convert = program
    .command('convert')
    .description('write a model for another solver')
    .argument('<files...>', 'candidate pairings or a model')
    .requiredOption('--out <file>', 'the file to write: .mps or .lp, with .gz to pack it');
  addImportOptions(withMarks(withCover(convert))).action(async (files, options) => {
    process.exitCode = await (await import('./convert.ts')).convert(files, options);
  });

  addTableauCommands(program);

  program
    .command('rules')
    .description('print a rule book as a rule file, to edit or to check')
    .argument('<preset|file>', `a rule file, or ${PRESET_NAMES}`)
    .action(async (name) => {
      process.exitCode = await (await import('./rule-book.ts')).printRules(name);
    });

  program
    .command('serve')
    .description('run the app in a browser, on this machine only')
    .option('--port <port>', 'the port (default: any free one)', wholeNumber(0, 65535))
    .option('--data-folder <folder>', 'where projects are kept')
    .action(async (options) => {
      process.exitCode = await (await import('./serve.ts')).serve(options);
    });
}
