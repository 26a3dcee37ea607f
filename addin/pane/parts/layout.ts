import { makeStyles, tokens, typographyStyles } from '@fluentui/react-components';

/** The few arrangements that every view is made of. The shell gives a view its margins. */
export const useLayout = makeStyles({
  stack: { display: 'flex', flexDirection: 'column', gap: '8px', minWidth: 0 },
  tight: { display: 'flex', flexDirection: 'column', gap: '2px', minWidth: 0 },
  row: { display: 'flex', flexWrap: 'wrap', alignItems: 'center', gap: '6px' },
  /** Words on the left, and a figure or a button on the right. */
  spread: {
    display: 'flex',
    alignItems: 'center',
    justifyContent: 'space-between',
    gap: '8px',
    '> button': { flex: 'none' },
  },
  list: {
    display: 'flex',
    flexDirection: 'column',
    gap: '8px',
    margin: 0,
    padding: 0,
    listStyleType: 'none',
    ':empty': { display: 'none' },
  },
  heading: { ...typographyStyles.body1Strong, margin: 0 },
  subheading: { ...typographyStyles.caption1Strong, margin: 0 },
  title: { ...typographyStyles.subtitle2, margin: 0 },
  /** Two buttons that share the width. */
  halves: { display: 'flex', gap: '6px', maxWidth: '360px', '> *': { flex: 1 } },
  /** For the `summary` of a `details`. */
  folded: { padding: '4px 0', cursor: 'pointer' },
  text: { margin: 0 },
  small: { ...typographyStyles.caption1, margin: 0 },
  quiet: { ...typographyStyles.caption1, margin: 0, color: tokens.colorNeutralForeground3 },
  card: {
    padding: '8px',
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    borderRadius: tokens.borderRadiusMedium,
  },
});
