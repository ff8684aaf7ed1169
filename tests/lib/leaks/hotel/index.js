// A library whose declarations do not say who owns what, beside the JavaScript that does.
export class Room {
  [Symbol.dispose]() {
    clearInterval(this.id);
  }
}
export class Hotel {
  room(name) {
    return this.rooms.get(name);
  }
  async build(name) {
    const room = new Room();
    this.rooms.set(name, room);
    return room;
  }
  survey() {
    return new Room();
  }
}
export class Porter {
  constructor(hotel) {
    hotel.porters.add(this);
  }
  close() {
    clearInterval(this.id);
  }
}
export class Key {
  constructor() {
    KeyFinalization.register(this, 1);
  }
  [Symbol.dispose]() {
    this.free();
  }
}
export class Sign {
  [Symbol.dispose]() {
    this.isGone = true;
  }
}
