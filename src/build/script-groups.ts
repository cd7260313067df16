/**
 * Left alone, the bundler makes a file for each set of modules that pages share: some twenty small
 * ones, which compress badly. These groups follow what pages load together. Earlier ones take priority,
 * and a group also takes whatever its modules import.
 */
export const SCRIPT_GROUPS = [
  { name: 'page', test: /preload-helper|src\/ui\/(page-format|paths|copy)/ },
  {
    name: 'calculator',
    test: /node_modules\/preact\/|src\/ui\/(use-calculator|Frame|fields|Working|results|Steady)|src\/calculators\/(growth-steps|links|guide\/models)/,
  },
  { name: 'figures', test: /src\/ui\/(ChartWithTable|Example)|src\/calculators\/timeline/ },
  { name: 'tools', test: /src\/ui\/(Download|More|Part)/ },
  { name: 'solver', test: /src\/interest\/search/ },
  { name: 'plans', test: /src\/calculators\/planner\/(model|steps)/ },
];
