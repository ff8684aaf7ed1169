import booleanJsxCondition from "./boolean-jsx-condition.ts";
import constructorFields from "./constructor-fields.ts";
import noAvoidableRender from "./no-avoidable-render.ts";
import noDroppedCertificate from "./no-dropped-certificate.ts";
import noIneffectiveCleanup from "./no-ineffective-cleanup.ts";
import noLeakedListener from "./no-leaked-listener.ts";
import noLeakedSubscription from "./no-leaked-subscription.ts";
import noLeakedTimer from "./no-leaked-timer.ts";
import noMissingProps from "./no-missing-props.ts";
import noMistypedProps from "./no-mistyped-props.ts";
import noNestedJsx from "./no-nested-jsx.ts";
import noPassThroughField from "./no-pass-through-field.ts";
import noRedundantAccessor from "./no-redundant-accessor.ts";
import noSuspectedLeak from "./no-suspected-leak.ts";
import noUnclosedField from "./no-unclosed-field.ts";
import noUnclosedResource from "./no-unclosed-resource.ts";
import noUnknownEntity from "./no-unknown-entity.ts";
import noUnknownProps from "./no-unknown-props.ts";
import noUnsupportedReactFeature from "./no-unsupported-react-feature.ts";
import noUseAfterClose from "./no-use-after-close.ts";
import preferUsing from "./prefer-using.ts";
import quoteKeywordFields from "./quote-keyword-fields.ts";
import requireLiteralJsx from "./require-literal-jsx.ts";
import restrictAccess from "./restrict-access.ts";
import typedComponents from "./typed-components.ts";
import validCertificateField from "./valid-certificate-field.ts";
import validJsxString from "./valid-jsx-string.ts";
import validKeyFormat from "./valid-key-format.ts";

export const rules = {
  "boolean-jsx-condition": booleanJsxCondition,
  "constructor-fields": constructorFields,
  "no-avoidable-render": noAvoidableRender,
  "no-dropped-certificate": noDroppedCertificate,
  "no-ineffective-cleanup": noIneffectiveCleanup,
  "no-leaked-listener": noLeakedListener,
  "no-leaked-subscription": noLeakedSubscription,
  "no-leaked-timer": noLeakedTimer,
  "no-missing-props": noMissingProps,
  "no-mistyped-props": noMistypedProps,
  "no-nested-jsx": noNestedJsx,
  "no-pass-through-field": noPassThroughField,
  "no-redundant-accessor": noRedundantAccessor,
  "no-suspected-leak": noSuspectedLeak,
  "no-unclosed-field": noUnclosedField,
  "no-unclosed-resource": noUnclosedResource,
  "no-unknown-entity": noUnknownEntity,
  "no-unknown-props": noUnknownProps,
  "no-unsupported-react-feature": noUnsupportedReactFeature,
  "no-use-after-close": noUseAfterClose,
  "prefer-using": preferUsing,
  "quote-keyword-fields": quoteKeywordFields,
  "require-literal-jsx": requireLiteralJsx,
  "restrict-access": restrictAccess,
  "typed-components": typedComponents,
  "valid-certificate-field": validCertificateField,
  "valid-jsx-string": validJsxString,
  "valid-key-format": validKeyFormat,
};
