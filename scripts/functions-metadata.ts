/** The content of functions.json, which tells Excel of the worksheet functions. */
export function functionsMetadata(): object {
  return { functions: [] };
}
