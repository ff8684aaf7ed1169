import noUnclosedField from "./no-unclosed-field.ts";
import noUnclosedResource from "./no-unclosed-resource.ts";
import noUnsupportedReactFeature from "./no-unsupported-react-feature.ts";
import noUseAfterClose from "./no-use-after-close.ts";
import preferUsing from "./prefer-using.ts";
import quoteKeywordFields from "./quote-keyword-fields.ts";
import typedComponents from "./typed-components.ts";

export const rules = {
  "no-unclosed-field": noUnclosedField,
  "no-unclosed-resource": noUnclosedResource,
  "no-unsupported-react-feature": noUnsupportedReactFeature,
  "no-use-after-close": noUseAfterClose,
  "prefer-using": preferUsing,
  "quote-keyword-fields": quoteKeywordFields,
  "typed-components": typedComponents,
};
