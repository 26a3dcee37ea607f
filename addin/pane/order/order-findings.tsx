import { Button } from '@fluentui/react-components';
import type { Finding } from '../../../engine/check/finding';
import { fill } from '../../../engine/message';
import { cellAddress } from '../../../workbook/grid';
import { overridesOf } from '../../../workbook/results/row-state';
import { MessageBar } from '../parts/failure-bar';
import { FindingsList } from '../parts/findings-list';
import { dropOverride } from '../session/row-changes';
import { selectAddress } from '../session/selection';
import type { SelectedOrder } from '../session/state';
import { useSay, useSession } from '../use-session';

const WORDS = {
  override: {
    en: '{heading} was typed over with “{typed}” in {cell}. It is kept there, but the pane, the MI and the quotation use the calculated value.',
    zh: '{cell} 的“{heading}”已手填为“{typed}”。该值保留在表中，但窗格、MI 和报价单仍使用计算值。',
  },
  restore: { en: 'Restore the calculated value', zh: '恢复为计算值' },
};

/** A click selects the cell, where there is a grid to select it in. */
export function SheetFindings({ sheet, findings }: { sheet: string; findings: readonly Finding[] }) {
  const inExcel = useSession(({ place }) => place === 'excel');
  const select = (address: string) => void selectAddress(sheet, address);
  return <FindingsList findings={findings} namesCells onSelectCell={inExcel ? select : undefined} />;
}

/** What stops the order, and the results that somebody has typed over. */
export function OrderFindings({ order }: { order: SelectedOrder }) {
  const say = useSay();
  const { orders, sheet, row, result } = order;
  useSession(({ revision }) => revision);
  return (
    <>
      <SheetFindings sheet={sheet} findings={result.findings.filter(({ severity }) => severity !== 'note')} />
      {overridesOf(orders, row).map(({ key, heading, column, typed }) => (
        <MessageBar
          key={key}
          kind="warning"
          message={fill(WORDS.override, { heading, typed, cell: cellAddress(row, column) })}
        >
          <Button size="small" onClick={() => void dropOverride(order, key)}>
            {say(WORDS.restore)}
          </Button>
        </MessageBar>
      ))}
    </>
  );
}
