// Fetches a file of the engine.
export type Download = (url: string) => Promise<ArrayBuffer>;

export const download: Download = async (url) => {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`Its file could not be loaded (HTTP ${response.status}).`);
  return response.arrayBuffer();
};
