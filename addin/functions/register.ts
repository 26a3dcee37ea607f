import { InputError } from '../../engine/input-error';
import { say } from '../../engine/message';
import { answerers, type FunctionContext } from './answers';
import { NoAnswer } from './worksheet-function';

/** Call it as the script loads, before any `await`. In a plain browser it does nothing. */
export function registerFunctions(context: FunctionContext): void {
  if (typeof CustomFunctions === 'undefined') return;
  for (const [id, answer] of answerers(context)) {
    // Excel adds an invocation object after the arguments.
    CustomFunctions.associate(id, (...values: unknown[]) =>
      answer(values.slice(0, -1)).catch((error: unknown) => {
        if (!(error instanceof InputError)) throw error;
        const { notAvailable, invalidValue } = CustomFunctions.ErrorCode;
        const code = error instanceof NoAnswer ? notAvailable : invalidValue;
        throw new CustomFunctions.Error(code, say(error.reason, context.lang()));
      }),
    );
  }
}
