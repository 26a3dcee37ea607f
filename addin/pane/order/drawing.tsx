import { makeStyles, tokens } from '@fluentui/react-components';

const useStyles = makeStyles({
  drawings: {
    display: 'grid',
    gridTemplateColumns: 'repeat(auto-fill, minmax(240px, 1fr))',
    gap: '6px',
    // A drawing has its own white ground, and forced colours would turn its labels white too.
    forcedColorAdjust: 'none',
    '& svg': {
      width: '100%',
      height: 'auto',
      boxSizing: 'border-box',
      backgroundColor: 'white',
      border: `1px solid ${tokens.colorNeutralStroke2}`,
      borderRadius: tokens.borderRadiusMedium,
    },
  },
});

/** Takes only SVG from `workbook/documents/drawings`, which escapes every text in it. */
export function Drawings({ svgs }: { svgs: readonly string[] }) {
  return <div className={useStyles().drawings} dangerouslySetInnerHTML={{ __html: svgs.join('') }} />;
}
