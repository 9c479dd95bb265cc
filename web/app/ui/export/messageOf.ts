// The text to show for an export that has failed.
export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
