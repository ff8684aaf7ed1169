import { describe, expect, it } from "vitest";
import rule from "../../rules/valid-jsx-string.ts";
import { code, expectMarks } from "../support/marked.ts";
import { at, testRule } from "../support/rule-tester.ts";

const rules = { "valid-jsx-string": true };
const untyped = { filename: "file.jsx", typed: false };
const HTM = 'import { html } from "htm/preact"; import { Card, Row, x } from "ui";\n';
const SOLID = 'import html from "solid-js/html"; import { Card, x } from "ui";\n';
const JSX = "/** @param {string} markup */ function jsx(markup) { return { markup }; }\n";
const inTemplate = (head, markup) => `${head}html\`${markup.replaceAll("#{", "${")}\`;`;

const mismatched = `${HTM}html\`<p><b>Sale</i><br></p>\`;`;
testRule(rule, {
  invalid: [
    {
      code: mismatched,
      output: mismatched.replace("<br>", "<br />"),
      errors: [
        { messageId: "mismatchedClosingTag", data: { name: "i", expected: "b" }, ...at(mismatched, "</i>") },
        { messageId: "voidTag", data: { name: "br" }, ...at(mismatched, "<br>") },
      ],
    },
  ],
});

describe("htm", () => {
  it.each([
    "<#{Card}>a<//><#{Card}>b</#{Card}><#{Card}>c</Card><p>d</>",
    "<DIV>a</div><img></img><input><//><image>a</image>",
    '<a href=/x/y/><a href=/x/y?a=1>b</a><a b=#{x}px c="#{x}" d=\'a>b\' e f="a b=" g="" />',
    '<p>1 > 0, {braces} {#{x}} and it\'s "fine"</p><!-- <b> #{x} -->',
    "<p ...#{x} data-a:b=1 @click=#{x}></p >",
    "<p>a«extraClosingTag:</b>»</p>",
    "«extraClosingTag:</p>»",
    "<ul>«unclosedTag:<li>»a«unclosedTag:<li>»b</ul>",
    "<#{Card}>a«mismatchedClosingTag:</#{Row}>»",
    "<b><i>a«mismatchedClosingTag:</b>»</i>",
    "<p><b>a«missingSlash:<b>» b</p>",
    "\n<div>\n  «unclosedTag:<div>»\n</div>",
    "<#{Card}>«voidTag:<hr>»<//>",
    '<a id="a" «duplicateAttribute:id»=#{x} />',
    '<a «brokenQuote:href="»/home>Home</a><b id="a" />',
    '<a «brokenQuote:href="»/home id="a">Home</a>',
    "<a «brokenQuote:title='»a>it's</a>",
    '<a href=/home«brokenQuote:"»>Home</a>',
    '<p>«unfinishedTag:<a» id="a" <b /></p>',
    "<p>a«unfinishedTag:</p»",
    "<«holeInName:h#{x}»>a</h#{x}>",
    "<p «holeInName:data-#{x}»=1 «strayHole:#{x}» />",
    '<p a=«bracedValue:{5}» b=«bracedValue:{{ c: "d e" }}» c=«bracedValue:{() => x}» />',
    "<p «bracedSpread:{...x}» «bracedSpread:...x» />",
    "«shortFragment:<>»<p /></>",
    '<p>«jsxInText:{/* note */}»a«jsxInText:{" "}»</p>',
    "<p «misplacedComment:<!-- a -->» «misplacedComment:// b»\n/>",
    "<p «missingValue:id=»></p>",
    "«doctype:<!DOCTYPE html>»<html />",
    "<p />«unclosedComment:<!--» a",
    "<«componentAsText:Missing» />",
    "<p>C:«invalidEscape:\\u»sers</p>",
    "«loneAngle:<» p>a</p>",
    "<a href=/guide/ >Guide</a><a href=/guide/ />",
    "<svg><image href='a'><title>a</title><//><//><item><link>#{x}<//><//>",
    "<p>a«voidTag:<br>»b<//>",
  ])("%s", (markup) => {
    expectMarks(rules, inTemplate(HTM, markup), untyped);
  });

  it.each([
    ['«voidTag:<img src="a" >»', '<img src="a" />'],
    ["<p>a «loneAngle:<» 5</p>", '<p>a #{"<"} 5</p>'],
    ["<p «bracedSpread:{...#{x}}» />", "<p ...#{x} />"],
    ["<p a=«bracedValue:{#{x}}» />", "<p a=#{x} />"],
    ['<p «spacedEquals:id = »"a" />', '<p id="a" />'],
    ['<p a="1«missingSpace:"b»="2" />', '<p a="1" b="2" />'],
    ["<p a=#{x}«unexpectedCharacter:,» b=#{x} />", "<p a=#{x} b=#{x} />"],
    ["<«componentAsText:Card»>a</Card>", "<#{Card}>a<//>"],
  ])("fixes %s", (markup, output) => {
    expect(expectMarks(rules, inTemplate(HTM, markup), untyped).fixed).toBe(inTemplate(HTM, output));
  });

  it("closes no void tag where it is unclear which one a `<//>` is for", () => {
    const source = inTemplate(HTM, "<item><link>a<//>«voidTag:<link>»b<//>");
    expect(expectMarks(rules, source, untyped).fixed).not.toContain(" />");
  });

  it("reports `h` as a tag", () => {
    const source = 'import { h } from "preact"; «pragmaAsTag:h»`<p />`; { const h = String.raw; h`<p />`; }';
    expectMarks(rules, source, untyped);
  });

  it("leaves fragments and named components to a hand-written h", () => {
    const head = 'import htm from "htm"; const html = htm.bind((...node) => node);\n';
    expectMarks(rules, inTemplate(head, "<><Card />«voidTag:<br>»</>"), untyped);
  });
});

describe("solid-js/html", () => {
  it.each([
    '<p>a<br>b<input disabled value= "a" use:#{x}=#{x}></p>',
    "<><p>left open",
    "<!DOCTYPE html><p>a</p>",
    '<p «spacedEquals:id = »"a" />',
    "<div><input>«extraClosingTag:</input>»a</div>",
    "<p>a</b></p>",
    "<div>«unclosedTag:<p>»a</div><hr>",
    "<section>«unclosedTag:<h3>»a<p>b</p></section>",
    "<ul>\n  «unclosedTag:<li>»a\n  <li>b</li>\n</ul>",
    "<div>\n  «unclosedTag:<b>»a\n  #{x}\n</div>",
    "\n«unclosedTag:<#{Card}>»\n  <b>a</b>\n<#{Card}>\n  <b>b</b>\n<//>\n",
    "«unclosedTag:<#{Card}>»<b>a</b><#{Card}>b<//>",
    "«unclosedTag:<div>»<div>a<p>b</p></div>",
    "«unclosedTag:<div>»\n  <div>a\n  <p>b</p>\n</div>",
    "<div><p>a #{x}</div>",
    "<div><b>a</b><i>b</i>",
    "\n<div>\n  <div><b>a</b><i>b</i></div>\n",
    "<div>\n  <p>\n    a\n    <b>b</b>\n</div>",
    "<#{Card}>a«holeInClosingTag:</#{Card}>»",
    '<#{Card} a="«joinedProp:b #{x}»" /><p class="b #{x}" />',
    '<a href="«joinedValue:/users/#{x}»" id=«joinedValue:#{x}px» />',
    '<p class="«joinedBesideSpread:b #{x}»" «nameBesideSpread:aria-label»=#{x} ...#{x}>a</p>',
    "«leadingText:Hello »<b>#{x}</b>",
    "«noTag:#{x}»",
    '<#{Card}>«pastedText:Say "hi"»<//><p>Say "hi"</p>',
    "<div>«noFragment:<>»<b /></><i /></div>",
    "<p>«holeInComment:<!-- #{x} -->»</p>",
    '<p «prefixWithoutHole:attr:tone»="a" attr:size=#{x} «namedDirective:use:tip»=#{x} xlink:href="a" />',
    "<div>«selfClosedWithSpread:<p ...#{x} />»a</div><svg><path ...#{x} /><g /></svg>",
    '<«stringAsTag:#{"p"}» /><«componentAsText:Card» />',
  ])("%s", (markup) => {
    expectMarks(rules, inTemplate(SOLID, markup), untyped);
  });
});

describe("jsx()", () => {
  it.each([
    "<$Row a=$b.c d=${e} {...f} ${...g} h // note\\n>$i ${j} costs $5 {/* k */}<!-- l --></$Row>",
    "<ui.Row a = 'b' c={{ d: `}` }} e={/}/.test(f)} />",
    "<if {a}>b<elseif {c}>d<else if {e}>f<else>g</if>",
    "<switch {a}><case {1}>b</case><case {2}>c<default>d</switch><svg><switch><g /></switch></svg>",
    "<for {key => item in map}><let a={1}>{a}</let></for>",
    "<p>«misplacedControlTag:<else>»</p>",
    "<p>a</«unexpectedCharacter:/»>",
    "<p><b>«unclosedComment:<!--» a</b></p>",
    "<if {a}>b<else>c«misplacedControlTag:<elseif {d}>»</if>",
    "<if {a}><p>«misplacedControlTag:<else>»</p></if>",
    "<if {a}>«unclosedTag:<p>»<else>b</if>",
    "«misplacedControlTag:<case {1}>»",
    "«controlTagHead:<if»>a</if>«controlTagHead:<for {items}»>b</for>",
    "<b>«unclosedBrace:{»total</b><i>{a}</i>",
    "<b a=«unclosedBrace:{»total>c</b>",
    "<b>«invalidExpression:{a +}» «invalidExpression:{a b}» a«unexpectedCharacter:}»</b>",
    "<b a=«unquotedValue:5» c=«invalidExpression:{}» «strayHole:{d}» />",
    "<p>«voidTag:<br>»</p>",
    "<Row>a«mismatchedClosingTag:</row>»",
  ])("%s", (markup) => {
    expectMarks(rules, `${JSX}jsx("${markup}");`, untyped);
  });

  it("reports once in a constant that is used twice", () => {
    expectMarks(rules, `${JSX}const ROW = "«unclosedTag:<tr>»"; jsx(ROW); jsx(ROW);`, untyped);
  });
});

describe("react-jsx-parser", () => {
  it("reads the attribute as the compiler decodes it", () => {
    const { fixed } = expectMarks(
      rules,
      code`import Parser from "react-jsx-parser";
      <Parser jsx="&lt;p&gt;«unclosedTag:&lt;b&gt;»a&lt;/p&gt;" />;
      <Parser jsx="<p>a «loneAngle:<» 5</p>" />;
      <Parser jsx="<!DOCTYPE html><p>$a {b && <i>it's</i>}«htmlComment:<!-- c -->»</p><if>d</if>" />;
      <Parser jsx="<p>«voidTag:<br>»</p>" autoCloseVoidElements={false} />;
      <Parser jsx={"<p>a «unexpectedCharacter:>» 5</p>"} />;
      <Parser jsx="<p><br></p>" autoCloseVoidElements />;
      <Parser jsx="<p><br><br></br></p>" {...options} />;
      <Parser jsx="<p><br>«extraClosingTag:</br>»</p>" autoCloseVoidElements />;
      <Parser jsx="«childrenOfVoidTag:<hr>»a</hr><link>a</link>" components={{ link: Link }} />;
      <Parser jsx="<p>{«typeSyntax:a!»}{«unsupportedExpression:a ?? b»}</p>" />;`,
      untyped,
    );
    expect(fixed).toContain('"<p>a &amp;lt; 5</p>"');
  });
});
