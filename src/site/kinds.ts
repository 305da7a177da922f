import type { Attributes } from "./attributes.js";
import type { PlanSize } from "./plan-size.js";

/** Kinds of building that look alike, each with the values of OpenStreetMap's `building` and Overture's `class`. */
const WORDS = {
  house: "house detached semidetached_house semi terrace terraced farm villa dwelling_house stilt_house presbytery",
  cottage: "bungalow cabin cottage chalet static_caravan houseboat summer_house",
  block: "apartments dormitory hotel barracks tenement",
  civic:
    "civic public government school college university library museum townhall theatre monastery palace castle education",
  office: "office commercial hospital medical",
  shop: "retail kiosk pavilion kindergarten fire_station",
  hall: "warehouse industrial factory manufacture hangar supermarket sports_hall sports_centre riding_hall data_center depot train_station transportation",
  parking: "parking",
  garage: "garage garages",
  shed: "shed hut outbuilding allotment_house boathouse beach_hut",
  utility:
    "service utility transformer_tower toilets container bunker guardhouse storage_tank silo digester slurry_tank ship bridge ruins",
  barn: "barn stable cowshed sty farm_auxiliary agricultural",
  greenhouse: "greenhouse glasshouse conservatory",
  church: "church chapel cathedral",
  temple: "religious temple mosque synagogue shrine wayside_shrine",
  stadium: "stadium grandstand",
  tower: "tower water_tower bell_tower",
  canopy: "roof carport canopy",
};

export type Kind = keyof typeof WORDS | "part";

const KINDS = new Map(
  Object.entries(WORDS).flatMap(([kind, words]) => words.split(" ").map((word) => [word, kind as Kind] as const)),
);

/** In square metres: the largest plan that is taken for a shed, and for a house, and the least for a hall. */
const SHED_AREA = 30;
const HOUSE_AREA = 300;
const HALL_AREA = 1500;
/** In metres. Daylight does not reach the middle of a deeper plan, so it is seldom lived in. */
const HALL_DEPTH = 35;

export function isOverture(tags: Attributes): boolean {
  const hasOwnColumn = ["has_parts", "is_underground", "num_floors"].some((key) => tags.text(key) !== undefined);
  return hasOwnColumn || tags.word("theme") === "buildings" || (tags.has("subtype") && tags.has("class"));
}

export function isPart(tags: Attributes): boolean {
  if (tags.has("building:part") || tags.word("type") === "building_part") return true;
  // Many registers call a building's own number `building_id`. In Overture, only parts have one.
  return tags.has("building_id") && tags.has("id") && isOverture(tags) && !tags.has("has_parts");
}

/** Whether a feature says that it is a building, and so is more than a bare plan. */
export function isMapped(tags: Attributes): boolean {
  return tags.has("building") || tags.word("type") === "building" || isPart(tags) || isOverture(tags);
}

/** The word for what a building is, such as "carport". */
function useOf(tags: Attributes): string | undefined {
  return tags.word("building") ?? (isMapped(tags) ? (tags.word("class") ?? tags.word("subtype")) : undefined);
}

/** The kind that the tags name, if they name one. */
export function statedKind(tags: Attributes): Kind | undefined {
  if (tags.denies("wall") || tags.denies("building:walls") || KINDS.get(tags.word("building:part") ?? "") === "canopy")
    return "canopy";
  if (isPart(tags) && !tags.has("building")) return "part";
  const named = KINDS.get(useOf(tags) ?? "");
  if (named) return named;
  const amenity = tags.word("amenity") ?? "";
  if (amenity === "place_of_worship")
    return (tags.word("religion") ?? "christian") === "christian" ? "church" : "temple";
  if (tags.word("shop") === "mall") return "hall";
  const uses = [amenity, ...["man_made", "leisure", "tourism", "shop"].map((key) => tags.word(key) ?? "")];
  return uses.map((use) => KINDS.get(use)).find(Boolean);
}

/** The kind that the tags name, or else the one that a plan of this size with these storeys most often is. */
export function kindOf(tags: Attributes, { area, depth }: PlanSize, storeys: number | undefined): Kind {
  const stated = statedKind(tags);
  if (stated) return stated;
  if (area < SHED_AREA) return (storeys ?? 1) === 1 ? "shed" : (storeys ?? 1) > 3 ? "tower" : "house";
  if (area < HOUSE_AREA && (storeys ?? 2) <= 3) return "house";
  const isDeep = area > HALL_AREA && depth > HALL_DEPTH && useOf(tags) !== "residential";
  if (storeys === 1 && area > 2 * HOUSE_AREA) return "hall";
  return isDeep ? ((storeys ?? 1) <= 2 ? "hall" : "office") : "block";
}
