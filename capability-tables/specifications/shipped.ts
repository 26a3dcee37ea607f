export const SPECIFICATIONS: readonly { readonly id: string; readonly kind: string }[] = [];
