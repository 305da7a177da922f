/** The JPEG files of one PBR set, in base64. */
declare const maps: Record<"colour" | "normal" | "roughness", string>;
export default maps;
