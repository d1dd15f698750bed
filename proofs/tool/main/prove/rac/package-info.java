/**
 * Checks contracts while tests run. OpenJML's own checker cannot run ghost sets, unbounded quantifiers or model methods with no body,
 * and most contracts here use them. So a copy of the source is given calls to {@link prove.rac.Activation}, which interprets the JML in
 * three-valued logic: what cannot be computed is {@link prove.rac.Unknown}, and only a clause that is surely false is a violation.
 */
package prove.rac;
