import constructorFields from "./constructor-fields.ts";
import noPassThroughField from "./no-pass-through-field.ts";
import noRedundantAccessor from "./no-redundant-accessor.ts";
import noUnclosedField from "./no-unclosed-field.ts";
import noUnclosedResource from "./no-unclosed-resource.ts";
import noUnsupportedReactFeature from "./no-unsupported-react-feature.ts";
import noUseAfterClose from "./no-use-after-close.ts";
import preferUsing from "./prefer-using.ts";
import quoteKeywordFields from "./quote-keyword-fields.ts";
import restrictAccess from "./restrict-access.ts";
import typedComponents from "./typed-components.ts";

export const rules = {
  "constructor-fields": constructorFields,
  "no-pass-through-field": noPassThroughField,
  "no-redundant-accessor": noRedundantAccessor,
  "no-unclosed-field": noUnclosedField,
  "no-unclosed-resource": noUnclosedResource,
  "no-unsupported-react-feature": noUnsupportedReactFeature,
  "no-use-after-close": noUseAfterClose,
  "prefer-using": preferUsing,
  "quote-keyword-fields": quoteKeywordFields,
  "restrict-access": restrictAccess,
  "typed-components": typedComponents,
};
