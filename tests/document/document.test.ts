import { readdirSync, readFileSync } from "node:fs";
import { Ajv } from "ajv";
import { describe, expect, test } from "vitest";
import { jsonSchema, SCHEMA_FILE } from "../../docs/scripts/schema.js";
import {
  createBuilding,
  createDocument,
  DocumentError,
  parseDocument,
  serialiseDocument,
} from "../../src/document/index.js";
import { LIMITS } from "../../src/document/limits.js";
import { buildMesh, buildOpenings } from "../../src/index.js";

const footprint = [
  [
    [0, 0],
    [10, 0],
    [10, 4],
    [0, 4],
  ],
];
const fixture = readFileSync(new URL("version-1.roof.json", import.meta.url), "utf8");
const withParts = readFileSync(new URL("version-1-parts.roof.json", import.meta.url), "utf8");
const withStyles = readFileSync(new URL("version-1-styles.roof.json", import.meta.url), "utf8");
const published = JSON.parse(readFileSync(SCHEMA_FILE, "utf8"));
const followsSchema = new Ajv({ strict: false }).compile(published);

function refusalOf(text) {
  try {
    parseDocument(typeof text === "string" ? text : JSON.stringify(text));
  } catch (error) {
    expect(error).toBeInstanceOf(DocumentError);
    return error;
  }
  throw new Error("not refused");
}

describe("a version 1 file", () => {
  test("is read with every value as written", () => {
    for (const text of [fixture, withParts, withStyles]) expect(parseDocument(text)).toMatchObject(JSON.parse(text));
  });

  test("uses every field of the schema", () => {
    // Fields that share a schema, such as a building's roof and a part's, need to be used in only one of their places.
    const unused = (schema, values, path) => {
      const used = new Map();
      const visit = (given, found, place) => {
        const node = given.$ref ? published.$defs[given.$ref.split("/").at(-1)] : given;
        for (const choice of node.anyOf ?? []) visit(choice, found, place);
        if (node.items) visit(node.items, found.flat(), place);
        for (const [key, field] of Object.entries(node.properties ?? {})) {
          const own = found.filter((value) => value?.[key] !== undefined).map((value) => value[key]);
          const name = `${Object.keys(node.properties).filter((each) => !/^(name|parts|cut|attributes|base|vary)$/.test(each))}.${key}`;
          used.set(name, {
            place: used.get(name)?.place ?? `${place}.${key}`,
            isUsed: used.get(name)?.isUsed || own.length > 0,
          });
          visit(field, own, `${place}.${key}`);
        }
      };
      visit(schema, values, path);
      return [...used.values()].filter(({ isUsed }) => !isUsed).map(({ place }) => place);
    };
    const both = [fixture, withParts, withStyles].map((text) => JSON.parse(text));
    // These fields are never saved.
    expect(unused(published, both, "")).toEqual(
      [".buildings", ".buildings.parts"].flatMap((volume) => [`${volume}.leftToStyle`, `${volume}.guessed`]),
    );
    expect(
      unused(
        published,
        both.map((model) => ({ ...model, origin: { longitude: 0, latitude: 0 } })),
        "",
      ),
    ).toContain(".origin.projected");
  });

  test("with styles builds the openings that it was saved with", () => {
    const { buildings, assets } = parseDocument(withStyles);
    expect(buildings.flatMap((building) => buildMesh(building, { assets }).warnings)).toEqual([]);
    const summary = (building) => {
      const { openings } = buildOpenings(building);
      return [openings.length, +openings.reduce((area, { width, height }) => area + width * height, 0).toFixed(2)];
    };
    expect(buildings.map(summary)).toMatchInlineSnapshot(`
      [
        [
          65,
          66.14,
        ],
        [
          24,
          40.34,
        ],
        [
          24,
          38.89,
        ],
      ]
    `);
  });

  test("survives saving, whatever its names hold", () => {
    const model = parseDocument(fixture);
    model.buildings[0].name = '="<b>\n[\n 1,\n 2\n]';
    model.buildings[1].footprint = [
      [
        [1e-7, 0.1 + 0.2],
        [-1e9, 0],
        [0, 5],
      ],
    ];
    expect(parseDocument(serialiseDocument(model))).toEqual(model);
    expect(serialiseDocument(model)).toContain("[30, 24]");
  });

  test("may start with a byte-order mark", () => {
    expect(parseDocument(`\uFEFF${fixture}`)).toEqual(parseDocument(fixture));
  });
});

describe("defaults", () => {
  test("are those of version 1", () => {
    expect(createBuilding({ footprint, dormers: [{ edge: 0 }], chimneys: [{ edge: 2 }] })).toEqual({
      name: "Building",
      footprint,
      baseHeight: 0,
      wallHeight: 6,
      roofOnly: false,
      roof: {
        shape: "hipped",
        orientation: "along",
        overhang: 0,
        thickness: 0.2,
        parapet: 0,
        toothWidth: 6,
        caps: false,
      },
      edges: [],
      dormers: [{ ring: 0, edge: 0, shape: "gabled", at: 0.5, setback: 0.6, width: 1.4, height: 1.1 }],
      chimneys: [{ ring: 0, edge: 2, at: 0.5, setback: 1, width: 0.9, depth: 0.6, height: 1.2 }],
      materials: {},
      policies: {},
      attributes: {},
    });
  });

  test("are not shared between buildings, or with the input", () => {
    const [a, b] = createDocument({ buildings: [{ footprint }, { footprint }] }).buildings;
    for (const key of ["footprint", "roof", "edges", "dormers", "materials", "attributes"])
      expect(a[key]).not.toBe(b[key]);
    expect(a.footprint[0][0]).not.toBe(footprint[0][0]);
  });
});

describe("refusals", () => {
  test("a newer version is named as the cause, before any field that it added", () => {
    const error = refusalOf({ version: 2, buildings: [{ footprint, balconies: [] }] });
    expect(error.code).toBe("newer-version");
    expect(error.message).toMatch(/version 2.*version 1.*update/);
  });

  test.each([
    [{ roof: { pitch: 90 } }, "roof.pitch: expected <= 89, found 90"],
    [{ roof: { pich: 30 } }, "roof.pich: unknown field"],
    [{ roof: { shape: "gable" } }, 'found "gable"'],
    [{ wallHeight: "3" }, 'wallHeight: expected number, found "3"'],
    [{ storeys: 2.5 }, "storeys: expected a whole number"],
    [
      {
        footprint: [
          [
            [0, 0],
            [1, 0],
          ],
        ],
      },
      "footprint[0]: expected >= 3 entries, found 2",
    ],
    [
      {
        footprint: [
          [
            [0, 0],
            [1, null],
            [1, 1],
          ],
        ],
      },
      "footprint[0][1][1]: expected number, found null",
    ],
    [
      {
        footprint: [
          [
            [0, 0],
            [1, 0, 2],
            [1, 1],
          ],
        ],
      },
      "footprint[0][1][2]: expected only two numbers",
    ],
    [{ footprint: [] }, "footprint: give either a footprint or a centreLine"],
    [{ edges: [{ edge: 4 }] }, "edges[0]: the footprint has no ring 0, edge 4"],
    [
      { parts: [{ footprint, skylights: [{ edge: 7 }] }] },
      "parts[0].skylights[0]: the footprint has no ring 0, edge 7",
    ],
    [{ parts: [{ footprint, parts: [] }] }, "parts[0].parts: unknown field"],
    [{ parts: [{ cut: true }] }, "parts[0].footprint: give either"],
    [{ edges: [{ edge: 0, width: 3 }] }, "edges[0]: width and at place a cross gable"],
    [{ dormers: [{}] }, "dormers[0].edge: missing"],
    [
      {
        wallProfile: [
          [0, 2],
          [1, 1],
        ],
      },
      "wallProfile: its heights must never fall",
    ],
    [{ materials: { roof: { colour: "red" } } }, "materials.roof.colour: expected a colour"],
  ])("%j names its place", (change, message) => {
    const error = refusalOf({ version: 1, buildings: [{ footprint }, { footprint, ...change }] });
    expect(error.path).toMatch(/^buildings\[1\]\./);
    expect(error.message).toContain(message);
  });

  test.each(["", "{", "null", "3", "[]", "{}", '{"version":0,"buildings":[]}', "[".repeat(1e5) + "]".repeat(1e5)])(
    "text %# is no document",
    (text) => {
      expect(["invalid-json", "invalid-document"]).toContain(refusalOf(text).code);
    },
  );

  test("NaN and Infinity, which JSON cannot hold, are refused from the library", () => {
    for (const value of [NaN, Infinity]) {
      expect(() =>
        createBuilding({
          footprint: [
            [
              [0, 0],
              [value, 0],
              [1, 1],
            ],
          ],
        }),
      ).toThrow("footprint[0][1][0]");
      expect(() => createBuilding({ footprint, attributes: { value } })).toThrow("attributes.value");
    }
  });

  test("sizes just past a limit", () => {
    const ring = (length) => Array.from({ length }, (_, i) => [i, i % 2]);
    expect(createBuilding({ footprint: [ring(LIMITS.corners)] }).footprint[0]).toHaveLength(LIMITS.corners);
    for (const buildings of [
      [{ footprint: [ring(LIMITS.corners + 1)] }],
      [{ footprint: [ring(LIMITS.corners - 2), ring(3)] }],
      [{ footprint: [ring(LIMITS.corners - 2)], parts: [{ footprint }] }],
      [{ footprint, edges: new Array(LIMITS.joins + 1).fill({ edge: 0, kind: "join" }) }],
      [{ footprint, parts: new Array(LIMITS.parts + 1).fill({ footprint }) }],
      [{ footprint, wallProfile: ring(LIMITS.profilePoints + 1) }],
      new Array(LIMITS.buildings + 1).fill({}),
    ]) {
      expect(refusalOf({ version: 1, buildings }).code).toBe("too-large");
    }
  });
});

describe("the JSON Schema", () => {
  test("is up to date (npm run schema)", () => {
    expect(published).toEqual(jsonSchema());
  });

  test("takes the fixture and the examples, and refuses a wrong field", () => {
    const folder = new URL("../../examples/", import.meta.url);
    const examples = readdirSync(folder).filter((name) => name.endsWith(".roof.json"));
    for (const text of [fixture, withParts, ...examples.map((name) => readFileSync(new URL(name, folder), "utf8"))]) {
      expect(followsSchema(JSON.parse(text))).toBe(true);
    }
    expect(followsSchema({ version: 1, buildings: [{ footprint, roof: { pitch: 90 } }] })).toBe(false);
    expect(followsSchema({ version: 1, buildings: [{ footprint, pitch: 30 }] })).toBe(false);
  });
});
