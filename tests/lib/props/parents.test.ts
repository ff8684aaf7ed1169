import { code } from "../../support/marked.ts";
import { testSamples } from "../../support/samples.ts";

const files = {
  "tabs.js": code`import { html } from "htm/preact"; import { captionOf } from "./caption.js";
    const Bar = ({ tabs }) => tabs.map((tab) => html´<b>#{captionOf(tab)}</b>´);
    export const Tabs = ({ children }) => html´<#{Bar} tabs=#{children} />#{children}´;
    export const Shelf = ({ children }) => children.map(({ props: { heading } }) => heading);
    export const Relay = ({ children }) => children.map((child) => html´<#{Bar} ...#{child.props} />´);`,
  "caption.js": 'export const captionOf = (tab) => tab["props"]?.caption;',
  "router.js":
    "function m(u,p){return p.path===u}export function R(p){this.u=1}R.prototype.render=function(p){return p.children.find(c=>m(this.u,c.props))};",
  "flyout.js": 'export const Flyout = ({ children }) => children.filter((part) => part.hasAttribute?.("opener"));',
};
const header = `import { Fragment } from "preact"; import { html } from "htm/preact"; import { Wizard } from "ui";
import { Relay, Shelf, Tabs } from "./tabs.js"; import { R } from "./router.js"; import { Flyout } from "./flyout.js";
const Pane = ({ label }) => label, Plain = ({ children }) => children;`;

testSamples(
  "a prop that someone else reads",
  { "no-unknown-props": true },
  {
    "through helpers in other files": code`html´<#{Tabs}><#{Pane} caption="a" «tone»="a" /><//>´;`,
    "by destructuring, off a tag": code`html´<#{Shelf}><div heading="a" «caption»="a" /><//>´;`,
    "in a hole": code`html´<#{Tabs}><p />#{[1].map(() => html´<#{Pane} caption="a" />´)}<//><#{Plain}>#{html´<#{Pane} «caption»="a" />´}<//>´;`,
    "out of an array": code`export function View() { const panes = []; panes.push(html´<#{Pane} caption="a" «tone» />´); return html´<#{Tabs}>#{panes}<//>´; }`,
    "out of a helper": code`const pane = () => html´<#{Pane} caption="a" />´; html´<#{Tabs}>#{pane()}<//>´;`,
    "in native JSX":
      '<Tabs>{[1].map(() => <Pane caption="a" «tone» />)}</Tabs>; <Plain><Pane «caption»="a" /></Plain>;',
    "in a minified router": code`html´<#{R} url="/"><#{Pane} path="a" «tone»="a" /><//>´;`,
    "as a whole": code`html´<#{Relay}><#{Pane} tone="a" «lable»="a" /><//>´;`,
    "in a library": code`html´<#{Wizard}><#{Pane} tone="a" «lable»="a" /><//><#{Fragment}><#{Pane} «tone»="a" /><//>´;`,
    "in a library, behind a component of the project's":
      'const Own = (props) => <Wizard {...props} />, Framed = ({ children }) => <Own>{children}</Own>; <Framed><Pane tone="a" «lable»="a" /></Framed>;',
    "in a library, out of an object":
      'const columns = { first: <Pane tone="a" «lable»="a" /> }; <Wizard>{Object.values(columns)}</Wizard>;',
    "from the DOM": code`html´<#{Flyout}><button opener «closer» sticky /><//>´; document.querySelector("button[sticky]");`,
    "but not off what a component returns": code`const Own = () => html´<#{Pane} «caption»="a" />´; html´<#{Tabs}><#{Own} /><//>´;`,
    "nor in Solid, where a parent sees no props": code`import solid from "solid-js/html"; solid´<#{Wizard}><#{Pane} «tone»="a" /><//>´;`,
    "nor by react-jsx-parser": `import Parser from "react-jsx-parser"; <Parser components={{ Pane }} jsx='<Pane «tone»="a" />' />;`,
    "nor React's name for a double click": [
      code`html´<p «onDoubleClick»=#{close} onDblclick=#{close} />´;`,
      "`onDblClick`",
    ],
    "unless preact/compat reads it": code`import "preact/compat"; html´<p onDoubleClick=#{close} />´;`,
  },
  { header, files, extension: "jsx" },
);
