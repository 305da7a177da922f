import type { WriteSettings } from "./types.js";

/** With more buildings than this, a file shares the pieces that repeat unless it is told not to. */
const FEW_BUILDINGS = 50;

/** The settings for a file of so many buildings. Writers see them one at a time, and cannot count them. */
export function settingsFor<Settings extends WriteSettings>(settings: Settings, buildings: number): Settings {
  return buildings > FEW_BUILDINGS ? { ...settings, share: settings.share ?? true } : settings;
}
