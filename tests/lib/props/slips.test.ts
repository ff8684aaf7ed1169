import { expect, it } from "vitest";
import { isTypingSlip } from "../../../lib/text/near-miss.ts";
import { code } from "../../support/marked.ts";
import { testSamples } from "../../support/samples.ts";

const rules = { "no-unknown-props": true };
const header = `import { Component, lazy, memo } from "react"; import PropTypes from "prop-types"; import { html } from "htm/react";
import { compose, connect, Link, styled, withRouter } from "ui";
const Stamp = ({ moment, items }) => <time>{moment}{items}</time>;
Stamp.propTypes = { moment: PropTypes.string, timeZone: PropTypes.string };`;

testSamples(
  "a slip on a component that may take any prop",
  rules,
  {
    "beside a rest": [
      "const Glyph = ({ shape, ...rest }) => <i {...rest} />; <Glyph «shpae» tone />;",
      "Did you mean `shape`?",
      "const Glyph = ({ shape, ...rest }) => <i {...rest} />; <Glyph shape tone />;",
    ],
    "for the component behind":
      "class Outer extends Component { render() { return <Stamp {...this.props} />; } } <Outer «timeZoen» />;",
    "for the component behind, in a template": code`const Outer = (props) => html´<p><#{Stamp} items="b" ...#{props} /></p>´; html´<#{Outer} «momnet» />´;`,
    "behind connect": "const Linked = connect((state) => state.momnet2)(Stamp); <Linked «momnet» id />;",
    "behind several wrappers":
      "const Linked = memo(withRouter(compose(connect(), withRouter)(Stamp))); <Linked «moent» />;",
    "behind styled": code`const Big = styled(Stamp).attrs({})´color: #{({ active }) => active}´; <Big «momment» «actvie» />;`,
    "behind lazy": 'const Late = lazy(() => import("./late.jsx")); <Late «lable» />;',
    "where props are read one by one": "const Bare = (props) => props.label; <Bare «lable» tone />;",
    "where they are destructured in the body":
      "function Body(props) { const { label } = props; return label; } <Body «lable» «tone» />;",
    "beside an index signature": 'import { Field } from "./field"; <Field «validatte» tone />;',
    "for a common attribute": "<Link «clasName» «onClik» to />;",
    "for an attribute of the tag that gets the rest": [
      "const Dial = ({ caption, ...rest }) => <input {...rest} />; <Dial «raedOnly» />;",
      "Did you mean `readOnly`?",
    ],
    "for such an attribute in a template": code`const Badge = ({ id, ...rest }) => html´<p><svg id=#{id} ...#{rest} /></p>´; html´<#{Badge} «viweBox» />´;`,
    "for such an attribute in a call":
      'const Dial = (props) => React.createElement("input", { ...props }); const Outer = (props) => <Dial {...props} />; <Outer «maxLenght» />;',
    "for an attribute of a styled tag": code`const Cell = styled.td´color: red´; <Cell «colSapn» />;`,
    "but not for another tag's": "const Glyph = (props) => <i {...props} />; <Glyph star colSapn />;",
    "nor on a custom element": "const Dial = (props) => <x-dial {...props} />; <Dial raedOnly />;",
    "but not beside the prop itself": "const Linked = connect()(Stamp); <Linked moment momnet />;",
    "nor another word": "const Linked = connect()(Stamp); <Linked item classNames tabindex />;",
    "nor what a selector reads": "const Linked = connect((state, own) => own.momment)(Stamp); <Linked momment />;",
    "nor what the component behind takes":
      "const Outer = ({ momment, ...rest }) => <Stamp {...rest} />; <Outer moment />;",
  },
  {
    header,
    extension: "jsx",
    files: {
      "field.d.ts": "export function Field(props: { validate?: boolean; [other: string]: unknown }): null;",
      "late.jsx": "export default ({ label }) => label;",
    },
  },
);

it.each([
  ["item", "items"],
  ["disable", "disabled"],
  ["checker", "checked"],
  ["offsetX", "offsetY"],
  ["scroll", "scrollX"],
  ["weight", "height"],
  ["side", "size"],
  ["minWidth", "maxWidth"],
  ["line1", "line2"],
  ["onDragEnd", "onDropEnd"],
])("%s is a word of its own beside %s", (name, other) => {
  expect([isTypingSlip(name, other), isTypingSlip(other, name)]).toEqual([false, false]);
});
