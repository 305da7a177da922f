/** For what is painted on a canvas. The page's own are in styles/base.css. */
export const COLOURS = {
  accent: "#4f46e5",
  highlight: "#a9b0ff",
  part: "#6c675f",
  glass: "#c5dbea",
  fault: "#d92d20",
  water: "#5fb0e6",
  shore: "#0c5f9e",
  fineGrid: "#f0eeea",
  coarseGrid: "#e3e0d9",
} as const;
