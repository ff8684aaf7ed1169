// Renders each template that it is given twice: with Solid, and as htm reads it, which is how it was meant.
// It needs a process of its own, as only `--conditions=browser` loads Solid's DOM build.
import htm from "htm";
import { JSDOM } from "jsdom";
import fs from "node:fs";

const { window } = new JSDOM();
Object.assign(globalThis, { window, document: window.document, Node: window.Node });
const { default: solid } = await import("solid-js/html");
const { insert } = await import("solid-js/web");

const plain = htm.bind((tag, props, ...children) => {
  if (typeof tag === "function") return tag({ ...props, children });
  const element = tag ? document.createElement(tag) : document.createDocumentFragment();
  for (const [name, value] of Object.entries(props ?? {})) element.setAttribute(name.replace("attr:", ""), value);
  element.append(...children.flat(Infinity));
  return element;
});

/** The tree without its layout, comments, or the order of attributes. */
function outlineOf(node) {
  if (node.nodeType !== Node.ELEMENT_NODE)
    return node.nodeType === Node.TEXT_NODE ? node.data.replaceAll(/\s/g, "") : "";
  const attributes = [...node.attributes].map(({ name, value }) => ` ${name}=${value.replaceAll(/\s/g, "")}`).sort();
  return `<${node.localName}${attributes.join("")}>${[...node.childNodes].map(outlineOf).join("")}</>`;
}

function render(html, template) {
  const Card = (props) => html`<section title=${props.title ?? ""}>${props.children}</section>`;
  const root = document.createElement("main");
  try {
    const make = new Function("html", "Card", "more", "value", `return html\`${template}\``);
    let count = 0;
    const result = make(html, Card, { lang: "en" }, () => `v${count++}`);
    if (html === solid) insert(root, result);
    else root.append(...[result].flat(Infinity));
    return outlineOf(root);
  } catch (error) {
    return `${error.name}: ${error.message}`;
  }
}

const templates = JSON.parse(fs.readFileSync(0, "utf8"));
console.log(JSON.stringify(templates.map((each) => ({ rendered: render(solid, each), meant: render(plain, each) }))));
