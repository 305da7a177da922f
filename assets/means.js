// Written by `npm run textures`.
// prettier-ignore
export default {
  "tile": "#cbcfd2",
  "slate": "#d1d1d1",
  "metal": "#e0dfdf",
  "brick": "#bdb0ae",
  "plaster": "#ededed",
  "pantile": "#c8cccf",
  "shingle": "#cbcbcc",
  "thatch": "#cbcbcb",
  "stone": "#e6e6e4",
  "rubble": "#cfcdca",
  "boarding": "#e2e2e2",
  "battens": "#dadad9",
  "wood": "#dbdad8",
  "concrete": "#e6e6e6",
  "glass": "#d7d7d7",
  "windows": "#e1e2e3",
  "brick-windows": "#beb7bd"
};
