// The keys that only an embed's link has: which views it offers, whether it can be edited, and its theme.
import { VIEW_IDS, type View } from "../catalog.ts";

export interface Restrictions {
  views: View[];
  /** Whether the grammar can be changed. The input always can. */
  editable: boolean;
}

export const THEMES = { auto: { label: "Auto" }, light: { label: "Light" }, dark: { label: "Dark" } };

export type Theme = keyof typeof THEMES;

export const THEME_IDS = Object.keys(THEMES) as Theme[];

export interface Options extends Restrictions {
  theme: Theme;
}

export function readOptions(query: URLSearchParams): Options {
  const value = (key: string) => query.get(key)?.trim().toLowerCase() ?? "";
  const named = value("views").split(/[\s,]+/);
  const views = VIEW_IDS.filter((id) => named.includes(id));
  return {
    views: views.length > 0 ? views : VIEW_IDS,
    editable: !["false", "0", "no"].includes(value("editable")),
    theme: THEME_IDS.find((id) => id === value("theme")) ?? "auto",
  };
}

/** Those at their defaults are left out. */
export function writeOptions({ views, editable, theme }: Options): URLSearchParams {
  const query = new URLSearchParams();
  if (views.length < VIEW_IDS.length) query.set("views", views.join(" "));
  if (!editable) query.set("editable", "false");
  if (theme !== "auto") query.set("theme", theme);
  return query;
}
