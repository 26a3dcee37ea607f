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
    en: '{heading} was typed over with “{typed}” in {cell}. It has not been checked. The MI marks it, and a typed price or lead time goes into the quotation. The figures below stay as calculated.',
    zh: '{cell} 的“{heading}”已手填为“{typed}”。该值未经校验。MI 会标注该值，手填的价格或交期会用于报价单；下方仍显示计算值。',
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
