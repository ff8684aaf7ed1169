// A library whose declarations do not say who owns what, beside the JavaScript that does.
export class Room {
  [Symbol.dispose](): void;
}
export class Hotel {
  room(name: string): Room;
  build(name: string): Promise<Room>;
  survey(): Room;
}
export class Porter {
  constructor(hotel: Hotel);
  close(): void;
}
export class Key {
  [Symbol.dispose](): void;
}
export class Sign {
  [Symbol.dispose](): void;
}
export const hotel: Hotel;
