import { Button, mergeClasses } from '@fluentui/react-components';
import { useEffect, useMemo, useState } from 'react';
import { isFieldKey } from '../../../engine/order/fields';
import { fieldCell } from '../../../engine/order/read/field-cell';
import type { TableSet } from '../../../engine/profile/table-set';
import { findRemedies } from '../../../engine/remedy/find-remedies';
import type { Changes } from '../../../engine/remedy/remedy';
import type { Result } from '../../../engine/result';
import { useLayout } from '../parts/layout';
import { totalOf } from '../parts/price-summary';
import { VerdictBadge } from '../parts/verdict-badge';
import { useSay } from '../use-session';
import type { TypedOrder } from './order-form';

/** The search evaluates many orders, so it waits for a pause in the typing. */
const PAUSE_MS = 300;
const WORDS = {
  title: { en: 'What would make it buildable', zh: '如何改为可生产' },
  searching: { en: 'Looking for changes…', zh: '正在查找可行的修改…' },
  none: { en: 'No small change clears it. Ask an engineer.', zh: '没有简单的修改可以解决，请咨询工程师。' },
  apply: { en: 'Try it', zh: '试用' },
};

function typedOf(changes: Changes): TypedOrder {
  return Object.fromEntries(
    Object.entries(changes).map(([key, { to }]) => [
      key,
      to === undefined || !isFieldKey(key) ? '' : String(fieldCell(key, to)),
    ]),
  );
}

interface Props {
  readonly result: Result;
  readonly tables: TableSet;
  readonly onApply: (changes: TypedOrder) => void;
}

export function QuickRemedies({ result, tables, onApply }: Props) {
  const [say, layout] = [useSay(), useLayout()];
  const [settled, setSettled] = useState<Result>();
  useEffect(() => {
    const timer = setTimeout(() => setSettled(result), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [result]);
  const remedies = useMemo(
    () => (settled === result ? findRemedies(result, tables) : undefined),
    [settled, result, tables],
  );
  return (
    <section className={layout.stack} aria-label={say(WORDS.title)}>
      <h3 className={layout.heading}>{say(WORDS.title)}</h3>
      {!remedies?.length && <p className={layout.quiet}>{say(remedies ? WORDS.none : WORDS.searching)}</p>}
      {remedies?.map(({ description, verdict, quote, changes }, at) => (
        <div key={at} className={mergeClasses(layout.card, layout.stack)}>
          <span id={`quick-remedy-${at}`}>{say(description)}</span>
          <div className={layout.spread}>
            <span className={layout.row}>
              <VerdictBadge verdict={verdict} />
              {quote && <span className={layout.small}>{totalOf(quote)}</span>}
            </span>
            <Button size="small" aria-describedby={`quick-remedy-${at}`} onClick={() => onApply(typedOf(changes))}>
              {say(WORDS.apply)}
            </Button>
          </div>
          {quote?.notices.map((notice, index) => (
            <span key={index} className={layout.quiet}>
              {say(notice)}
            </span>
          ))}
        </div>
      ))}
    </section>
  );
}
