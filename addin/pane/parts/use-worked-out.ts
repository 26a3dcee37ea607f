import { useEffect, useState } from 'react';

/** Long enough for the pane to be painted, and for a held arrow key to pass over a row. */
const DELAY_MS = 120;

type Outcome<Value> = { readonly work: () => Value } & ({ readonly value: Value } | { readonly error: unknown });

/** What a costly `work` gives, or undefined until it is done. Pass a memoised function. A failure goes to the Boundary. */
export function useWorkedOut<Value>(work: () => Value): { readonly value: Value } | undefined {
  const [outcome, setOutcome] = useState<Outcome<Value>>();
  const isDone = outcome?.work === work;
  useEffect(() => {
    if (isDone) return;
    const timer = setTimeout(() => {
      try {
        setOutcome({ work, value: work() });
      } catch (error) {
        setOutcome({ work, error });
      }
    }, DELAY_MS);
    return () => clearTimeout(timer);
  }, [work, isDone]);
  if (!isDone) return undefined;
  if ('error' in outcome) throw outcome.error;
  return outcome;
}
