/** VS Code makes a link of `[label](command:…)` in a notification, and a name can spell that. */
export function withoutLinks(message: string): string {
  return message.replaceAll("](", "] (");
}
