// The published shapes of `offer --json` and `compare --json`. Fields may be added; none may change or go.
import * as z from 'zod/mini';
import { described, resultSchema } from './result-schema';

const { id, verdict, findings, unchecked, quote } = resultSchema.shape;
const cell = z.nullable(z.union([z.string(), z.number(), z.boolean()]));

const remedy = z.object({
  description: z.string(),
  changes: described(
    z.record(z.string(), z.object({ from: cell, to: cell })),
    'By field key, as the cells of an order; null is an empty cell.',
  ),
  clears: z.array(z.object({ rule: z.string(), hole: z.nullable(z.number()) })),
  verdict: described(verdict, 'Of the changed order, as are findings and quote.'),
  findings,
  quote,
});

export const offerSchema = z.object({
  id,
  verdict,
  findings,
  quote,
  remedies: z.array(remedy),
  questions: z.array(z.string()),
  mail: z.nullable(z.string()),
});

const current = described(z.boolean(), 'The factory that the order names, or else the usual one.');

export const comparisonSchema = z.object({
  id,
  factories: z.array(z.object({ id, name: z.string(), current, verdict, findings, unchecked, quote })),
});

export type OfferJson = z.infer<typeof offerSchema>;
export type ComparisonJson = z.infer<typeof comparisonSchema>;
