import { useEffect, useState } from 'react';
import { currentBook } from '../session/book';
import { reportFailure } from '../session/failures';
import { quietly } from '../session/follow';
import { inTurn } from '../session/jobs';
import { useSession, useTables } from '../use-session';
import { type BookEntry, surveyBook } from './survey';

interface Survey {
  /** From the last survey that ended, which a running one will replace. */
  readonly entries?: readonly BookEntry[];
  /** While one is running. */
  readonly share?: number;
}

/** Follows the book while the view is shown, and gives way to whatever the user has asked for. */
export function useSurvey(): Survey {
  const tables = useTables();
  const book = useSession((state) => state.book);
  const revision = useSession((state) => state.revision);
  const isBusy = useSession(({ job }) => !!job);
  const [survey, setSurvey] = useState<Survey>({});

  // Co-authors' edits are read only when they are needed, as now.
  useEffect(() => quietly(() => inTurn(currentBook)), []);
  useEffect(() => {
    if (!book || !tables || isBusy) return;
    const stopper = new AbortController();
    const onProgress = (share: number) => setSurvey(({ entries }) => ({ entries, share }));
    surveyBook(book, tables, { signal: stopper.signal, onProgress }).then(
      (entries) => setSurvey({ entries }),
      (error: unknown) => stopper.signal.aborted || reportFailure(error),
    );
    return () => stopper.abort();
  }, [book, tables, revision, isBusy]);
  return tables ? { ...survey, ...(isBusy && { share: undefined }) } : {};
}
