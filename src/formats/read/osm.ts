import type { Point, Ring } from "../../geometry/ring.js";
import { malformed, ReadError } from "./error.js";
import { parseDecimal } from "./text.js";
import type { Feature, Reading, Source } from "./types.js";
import { walkXml, type XmlAttributes } from "./xml.js";

interface Element {
  /** "way/12" */
  id: string;
  tags: Record<string, string>;
  /** Of a way. */
  nodes: string[];
  /** Of a relation: its ways, with their nodes where Overpass's `out geom` gives them in place. */
  members: { id: string; role: string; nodes: string[] }[];
}

interface OsmData {
  points: Map<string, Point>;
  ways: Map<string, Element>;
  relations: Element[];
}

/** The closed ways and multipolygon relations that are tagged `building` or `building:part`. */
export function readOsm(text: string, { notes }: Reading): Source {
  const data = parseOsm(text);
  const multipolygons = data.relations.filter(({ tags }) => tags.type?.toLowerCase() === "multipolygon");
  for (const relation of multipolygons) adoptOuterTags(relation, data);
  for (const relation of data.relations) linkParts(relation, data);
  const buildings = [...data.ways.values(), ...multipolygons].filter(isBuilding);
  if (buildings.length === 0) {
    throw new ReadError("no-outline", "no way or multipolygon in the file is tagged building or building:part");
  }
  const features = buildings.flatMap((element): Feature | [] => {
    const { id, tags } = element;
    const rings = notes.attempt(id, () => ringsOf(element, data));
    if (id.startsWith("relation")) delete tags.type;
    return rings ? { label: id, id, polygons: [rings], fill: "nesting", attributes: { ...tags } } : [];
  });
  return { features, coordinates: "lonlat" };
}

function parseOsm(text: string): OsmData {
  const data: OsmData = { points: new Map(), ways: new Map(), relations: [] };
  let element: Element | undefined;
  let nodes: string[] = [];

  function addPoint(id: string, { lon, lat }: XmlAttributes): void {
    const [x, y] = [lon, lat].map((value) => parseDecimal((value ?? "").trim().replace(",", ".")));
    if (!Number.isNaN(x + y)) data.points.set(id, [x, y]);
  }

  function open(name: string, attributes: XmlAttributes): void {
    // JOSM keeps what was deleted in the file until it is uploaded.
    if (attributes.action === "delete" || attributes.visible === "false") return;
    if (name === "node") {
      addPoint(attributes.id ?? "", attributes);
    } else if (name === "way" || name === "relation") {
      element = { id: `${name}/${attributes.id}`, tags: Object.create(null), nodes: (nodes = []), members: [] };
      if (name === "way") data.ways.set(element.id, element);
      else data.relations.push(element);
    } else if (name === "nd" && element) {
      const id = attributes.ref ?? `at ${attributes.lon}, ${attributes.lat}`;
      if (attributes.lon !== undefined) addPoint(id, attributes);
      nodes.push(id);
    } else if (name === "member" && attributes.type?.toLowerCase() === "way") {
      element?.members.push({
        id: `way/${attributes.ref}`,
        role: attributes.role?.toLowerCase() ?? "",
        nodes: (nodes = []),
      });
    } else if (name === "tag" && element && attributes.k !== undefined) {
      element.tags[attributes.k] = attributes.v ?? "";
    }
  }

  function close(name: string): void {
    if (name === "way" || name === "relation") element = undefined;
  }

  walkXml(text, { open, close });
  return data;
}

function isBuilding({ tags }: Element): boolean {
  return Object.keys(tags).some((key) => /^building(:part)?$/i.test(key) && tags[key].toLowerCase() !== "no");
}

/** In the old style of multipolygon, the building's tags are on its outer way and the relation has none. */
function adoptOuterTags(relation: Element, { ways }: OsmData): void {
  const outers = relation.members.filter(({ role }) => role !== "inner");
  const outer = outers.length === 1 ? ways.get(outers[0].id) : undefined;
  if (!outer || !isBuilding(outer) || Object.keys(relation.tags).length > 1) return;
  relation.tags = outer.tags;
  outer.tags = {};
}

/** A relation of type `building` says which outline its parts belong to, even those that reach outside it. */
function linkParts({ tags, members }: Element, { ways }: OsmData): void {
  const outline = tags.type === "building" ? members.find(({ role }) => role === "outline") : undefined;
  for (const { id, role } of outline ? members : []) {
    const part = role === "part" ? ways.get(id) : undefined;
    if (part && outline) part.tags.building_id = outline.id;
  }
}

function ringsOf({ id, nodes, members }: Element, { points, ways }: OsmData): Ring[] {
  const lines = members.map((member) => {
    const line = member.nodes.length > 0 ? member.nodes : ways.get(member.id)?.nodes;
    if (!line) throw incomplete(member.id.replace("/", " "));
    return line;
  });
  const chains = id.startsWith("way") ? [nodes] : lines;
  const missing = chains.flat().find((node) => !points.has(node));
  if (missing !== undefined) throw incomplete(`node ${missing}`);
  return joinChains(chains).map((loop) => loop.map((node) => points.get(node)!));
}

function incomplete(what: string): ReadError {
  return malformed(`its ${what} is missing from the file, as happens at the edge of an extract`);
}

/** Joins ways end to end, in any order and direction, into closed loops. */
function joinChains(chains: string[][]): string[][] {
  const open = new Set(chains.filter((chain) => chain.length > 0));
  const endingAt = new Map<string, string[][]>();
  for (const chain of open) {
    for (const end of [chain[0], chain.at(-1)!]) {
      if (!endingAt.has(end)) endingAt.set(end, []);
      endingAt.get(end)!.push(chain);
    }
  }
  const loops = [];
  for (const first of open) {
    open.delete(first);
    const loop = [...first];
    for (let end = loop.at(-1)!; end !== loop[0]; end = loop.at(-1)!) {
      const candidates = endingAt.get(end)!;
      let next = candidates.pop();
      while (next && !open.delete(next)) next = candidates.pop();
      if (!next) throw new ReadError("no-area", `its outline is not closed: it stops at node ${end}`);
      for (const node of (next[0] === end ? next : next.toReversed()).slice(1)) loop.push(node);
    }
    loops.push(loop);
  }
  return loops;
}
