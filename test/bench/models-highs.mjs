// The highs package as a command: solves the MPS file that is named, with no gap.
import { readFileSync } from 'node:fs';
import createHighs from 'highs';

const highs = await createHighs();
highs.withModel((model) => {
  model.options.set({ output_flag: false, mip_rel_gap: 0 });
  model.readModel({ format: 'mps', data: readFileSync(process.argv[2]) });
  const isOptimal = model.run().modelStatus === highs.constants.modelStatus.optimal;
  console.log(JSON.stringify({ isOptimal, cost: model.getObjectiveValue() }));
});
