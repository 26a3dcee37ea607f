/** An error that Excel itself would give. Any other error in the simulator fails the test. */
export class Refusal extends Error {
  constructor(
    readonly code: string,
    message = code,
  ) {
    super(message);
  }
}
