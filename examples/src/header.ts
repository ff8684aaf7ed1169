import { html } from "htm/react";

const Avatar = ({ src, size = 32 }: { src: string; size?: number }) => html`<img src=${src} width=${size} />`;

export const header = html`<header><${Avatar} src="/me.png" sise=${48} /><br></header>`;
