const paths = {
  check: "m5 12.5 4.5 4.5L19 7.5",
  cross: "m6.5 6.5 11 11m0-11-11 11",
  alert: "M12 6v7.5m0 4.5v.01",
  next: "M5 12h14m-6-6 6 6-6 6",
  previous: "M19 12H5m6-6-6 6 6 6",
  reset: "M4 5v5h5m-4.5 0a8 8 0 1 1 .3 5",
  hint: "M9.5 21h5M9 17.5c0-3-3-4-3-8a6 6 0 1 1 12 0c0 4-3 5-3 8z",
  spark: "M14 3.5 6.5 13.5h4.6L10 20.5l7.5-10h-4.6z",
  theme: "M20.5 14.5A9 9 0 1 1 9.5 3.5a8 8 0 0 0 11 11z",
  play: "M7.5 5v14l11-7z",
  stop: "M6.5 6.5h11v11h-11z",
  undo: "M9 14 4 9l5-5M4 9h10.5a5.5 5.5 0 0 1 0 11H11",
  upload: "M12 15V4m-4.5 4.5L12 4l4.5 4.5M4 15v5h16v-5",
  download: "M12 4v11m-4.5-4.5L12 15l4.5-4.5M4 15v5h16v-5",
  up: "m6 15 6-6 6 6",
  down: "m6 9 6 6 6-6",
  edit: "M4 20h4L19.5 8.5l-4-4L4 16z",
  flow: "M4 5h9v4H4zm7 10h9v4h-9zM7 9v8h4",
  person: "M12 12a4 4 0 1 0 0-8 4 4 0 0 0 0 8zm-7.5 8.5a7.5 5.5 0 0 1 15 0",
  plus: "M12 5v14M5 12h14",
  copy: "M9 9h11v11H9zM5 15H4V4h11v1",
  spinner: "M12 3a9 9 0 1 1-9 9",
};

export type IconName = keyof typeof paths;

/** Decoration: whatever an icon means is also said in words. */
export function Icon({ name, size = 18 }: { name: IconName; size?: number }) {
  return (
    <svg viewBox="0 0 24 24" width={size} height={size} aria-hidden>
      <path
        d={paths[name]}
        fill="none"
        stroke="currentColor"
        strokeWidth={2}
        strokeLinecap="round"
        strokeLinejoin="round"
      />
    </svg>
  );
}
