package dev.xsdc.examples.spark;

import dev.xsdc.runtime.CompiledSchema;
import dev.xsdc.runtime.ValidationError;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import javax.xml.transform.Source;

/** Finds the errors in one document. It travels to the executors. */
public interface DocumentCheck extends Serializable {
  /** Returns none for a valid document. */
  List<ValidationError> errors(Source document) throws IOException;

  /** The schema travels as the name of its class, and all threads of an executor share it. */
  static DocumentCheck by(CompiledSchema schema) {
    return document -> schema.validate(document).errors();
  }
}
