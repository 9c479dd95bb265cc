/** The one message that an embed sends to the page that holds it. */
export interface HeightMessage {
  type: "sentential-height";
  /** In CSS pixels. */
  height: number;
}
