/** The FAQ's sections, in order, by anchor. The guide repeats the first. */
export const FAQ_TOPICS = {
  basics: 'The basics',
  rates: 'Rates and APY',
  planning: 'Deposits and tax',
  statements: 'Your statement',
};
