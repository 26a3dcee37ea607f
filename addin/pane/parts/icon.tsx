const PATHS = {
  ok: 'M3 8.5l3.2 3.2L13 4.8',
  review: 'M8 2.2L14.4 13.4H1.6zM8 6.4v3.4M8 11.5v.1',
  incomplete: 'M5.4 5.6a2.6 2.6 0 1 1 3.9 2.3C8.5 8.4 8 8.9 8 10M8 12.8v.1',
  reject: 'M4 4l8 8M12 4l-8 8',
  note: 'M8 1.8a6.2 6.2 0 1 0 0 12.4A6.2 6.2 0 0 0 8 1.8zM8 7.4v3.8M8 5v.1',
  chevron: 'M6 3.5L10.5 8 6 12.5',
  previous: 'M3.5 10L8 5.5l4.5 4.5',
  next: 'M3.5 6L8 10.5 12.5 6',
  download: 'M8 2v8.5M4.5 7.2L8 10.7l3.5-3.5M3 13.5h10',
  undo: 'M3.5 2.5v4h4M3.7 6.3l2.4-2.2a3.7 3.7 0 0 1 5.2 5.2L7 13.5',
} as const;

type IconName = keyof typeof PATHS;

/** Decoration only: the words beside it carry the meaning. */
export function Icon({ name, size = 16, className }: { name: IconName; size?: number; className?: string }) {
  return (
    <svg
      aria-hidden
      className={className}
      width={size}
      height={size}
      viewBox="0 0 16 16"
      fill="none"
      stroke="currentColor"
      strokeWidth={1.4}
      strokeLinecap="round"
      strokeLinejoin="round"
      style={{ flex: 'none' }}
    >
      <path d={PATHS[name]} />
    </svg>
  );
}
