import JsxParser from "react-jsx-parser";

export function Review({ text, verified }: { text: string; verified: boolean }) {
  return (
    <article>
      {verified ? <b>Verified buyer</b> : <i>Guest</i>}
      <JsxParser jsx={"<q>" + text + "</q>"} />
    </article>
  );
}
