/** Each texture's mean colour as "#rrggbb", by name. */
declare const means: Record<string, string>;
export default means;
