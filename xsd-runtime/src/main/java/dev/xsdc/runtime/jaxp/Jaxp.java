package dev.xsdc.runtime.jaxp;

import dev.xsdc.runtime.ValidationOptions;
import dev.xsdc.runtime.session.SessionPool;
import javax.xml.validation.Validator;
import javax.xml.validation.ValidatorHandler;

/** Makes JAXP validators. They are light, since they borrow an engine only for a document. */
public final class Jaxp {
  private Jaxp() {}

  public static Validator newValidator(SessionPool pool, ValidationOptions options) {
    return new SourceValidator(pool, options);
  }

  public static ValidatorHandler newValidatorHandler(SessionPool pool, ValidationOptions options) {
    return new EventValidator(pool, options);
  }
}
