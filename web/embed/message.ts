/** The one message that an embed sends to the page that holds it. */
export interface HeightMessage {
  type: "sentential-height";
  /** The name by which Canvas knows it. Canvas then fits a plain iframe, as the element does its own. */
  subject: "lti.frameResize";
  /** In CSS pixels. */
  height: number;
}
