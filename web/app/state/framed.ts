/** In a frame the page is a guest: the history, the tab's storage and the processor are its host's. */
export const isFramed = window !== window.top;
