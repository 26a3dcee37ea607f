/** Each calculator's worksheet function. The names stand here so that the calculators load only when one is called. */
export const CALCULATOR_NAMES: Readonly<Record<string, string>> = {
  QFNLAND: 'qfn-land',
  STENCIL: 'stencil',
  THROUGHHOLE: 'through-hole',
  CLEARANCE: 'clearance',
  IMPEDANCE: 'impedance',
  ASSEMBLYFLOW: 'assembly-flow',
};
