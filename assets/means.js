// Written by `npm run textures`.
// prettier-ignore
export default {
  "tile": "#cececf",
  "slate": "#d1d1d1",
  "metal": "#e0dfdf",
  "brick": "#c9afa5",
  "plaster": "#ededed",
  "pantile": "#cbcbcc",
  "shingle": "#cbcbcc",
  "thatch": "#cdcbca",
  "stone": "#e7e6e5",
  "rubble": "#cfcdca",
  "boarding": "#e2e2e1",
  "battens": "#dadad9",
  "wood": "#dbdad7",
  "concrete": "#e6e6e6",
  "glass": "#d7d7d7",
  "windows": "#e1e2e3",
  "brick-windows": "#beb7bd"
};
